package org.sinew.signal.internal.toolbox;

import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Units;
import org.sinew.api.signal.Filtering;
import org.sinew.api.signal.SignalFilter;

@Component
@Describe(
        id = "offset-scale",
        name = "Offset and scale",
        help = "Adds an offset to each channel and then multiplies it, as a calibration does.",
        parameters = OffsetScale.Parameters.class)
public final class OffsetScale implements SignalFilter {
    public record Parameters(
            @Parameter(help = "One number for all channels, or one for each.", byDefault = "0")
            List<Double> offset,

            @Parameter(help = "One factor for all channels, or one for each.", byDefault = "1")
            List<Double> scale,

            @Parameter(
                    help =
                            "The unit of the result. By default it stays if nothing is scaled, and is otherwise unknown.")
            String unit) {}

    @Override
    public Filtering plan(Schema.Signal input, Context context) {
        Parameters given = context.parameters(Parameters.class);
        double[] offsets = forEach("offset", given.offset(), input.channels().size());
        double[] scales = forEach("scale", given.scale(), input.channels().size());
        List<Channel> channels = IntStream.range(0, scales.length)
                .mapToObj(c -> {
                    Channel own = input.channels().get(c);
                    return given.unit().isEmpty() && scales[c] == 1
                            ? own
                            : new Channel(own.quantity(), own.axis(), Units.canonical(own.quantity(), given.unit()));
                })
                .toList();
        return RowRule.filtering(channels, input.rateHz(), () -> (time, in, out) -> {
            for (int c = 0; c < in.length; c++) {
                out[c] = (in[c] + offsets[c]) * scales[c];
            }
            return true;
        });
    }

    private static double[] forEach(String name, List<Double> values, int channels) {
        if (values.size() != 1 && values.size() != channels) {
            throw new BadInputException(
                    "'" + name + "' has " + values.size() + " numbers for " + channels + " channels");
        }
        return IntStream.range(0, channels)
                .mapToDouble(c -> values.get(c % values.size()))
                .toArray();
    }
}
