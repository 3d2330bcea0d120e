package org.sinew.signal.internal.toolbox;

import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Filtering;
import org.sinew.api.signal.SignalFilter;

@Component
@Describe(
        id = "quaternion-to-matrix",
        name = "Quaternion to matrix",
        help = "Gives the rotation matrix of a quaternion, as the channels matrix_11 to matrix_33, row by row.",
        parameters = QuaternionToMatrix.Parameters.class)
public final class QuaternionToMatrix implements SignalFilter {
    public record Parameters(
            @Parameter(help = Quaternions.HELP, byDefault = Quaternions.USUAL)
            List<String> quaternion) {}

    @Override
    public Filtering plan(Schema.Signal input, Context context) {
        int[] parts =
                Quaternions.channels(input, context.parameters(Parameters.class).quaternion());
        List<Channel> channels = IntStream.range(0, 9)
                .mapToObj(cell -> new Channel("matrix", (cell / 3 + 1) + "" + (cell % 3 + 1), ""))
                .toList();
        return RowRule.filtering(channels, input.rateHz(), () -> (time, in, out) -> {
            Quaternions.matrix(in, parts, out);
            return true;
        });
    }
}
