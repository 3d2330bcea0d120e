package org.sinew.spotting.internal.detect;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Filtering;
import org.sinew.api.signal.SignalFilter;

@Component
@Describe(
        id = "threshold",
        name = "Threshold",
        help = "Replaces each value by one of three, as it is below, between or above two limits.",
        parameters = Threshold.Parameters.class)
public final class Threshold implements SignalFilter {
    public record Parameters(
            @Parameter(help = "The lower limit.") double low,
            @Parameter(help = "The upper limit.") double high,

            @Parameter(help = "The results for below, between and above.", byDefault = "-1,0,1")
            List<Double> levels) {
        public Parameters {
            if (low > high || levels.size() != 3) {
                throw new BadInputException("'low' must not be above 'high', and there are three 'levels'");
            }
        }
    }

    @Override
    public Filtering plan(Schema.Signal input, Context context) {
        Parameters given = context.parameters(Parameters.class);
        double[] levels =
                given.levels().stream().mapToDouble(Double::doubleValue).toArray();
        DoubleUnaryOperator level =
                value -> Double.isNaN(value) ? value : levels[value < given.low() ? 0 : value > given.high() ? 2 : 1];
        return Filtering.mapping(
                new Schema.Signal(
                        input.channels().stream()
                                .map(own -> new Channel(own.quantity(), own.axis(), ""))
                                .toList(),
                        input.rateHz()),
                block -> new Block(
                        block.times(),
                        Stream.of(block.channels())
                                .map(own -> DoubleStream.of(own).map(level).toArray())
                                .toArray(double[][]::new)));
    }
}
