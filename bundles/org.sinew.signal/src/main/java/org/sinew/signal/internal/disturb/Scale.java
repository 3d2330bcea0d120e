package org.sinew.signal.internal.disturb;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Block;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Disturbance;
import org.sinew.api.stage.Processor;

@Component
@Describe(
        id = "scale",
        name = "Wrong gain",
        help = "Multiplies values by a constant.",
        parameters = Scale.Parameters.class)
public final class Scale implements Disturbance {
    public record Parameters(
            @Parameter(help = "The multiplier.", byDefault = "1.5")
            double factor,

            @Parameter(help = "The quantities; all if none is named.")
            List<String> quantities) {}

    @Override
    public Processor<Block> start(Schema.Signal signal, Exposure exposure, Context context, Consumer<Block> output) {
        Parameters given = context.parameters(Parameters.class);
        double[] factors = onQuantities(signal, given.quantities(), given.factor(), context);
        return block -> output.accept(Amount.map(block, factors, (value, factor) -> value * factor));
    }

    /** A number for each channel of the quantities, and NaN for the others. */
    static double[] onQuantities(Schema.Signal signal, List<String> quantities, double number, Context context) {
        double[] numbers = signal.channels().stream()
                .mapToDouble(channel ->
                        quantities.isEmpty() || quantities.stream().anyMatch(channel.quantity()::equalsIgnoreCase)
                                ? number
                                : Double.NaN)
                .toArray();
        if (DoubleStream.of(numbers).allMatch(Double::isNaN)) {
            context.warn("a sensor does not measure " + String.join(" or ", quantities) + ", and is left as it is");
        }
        return numbers;
    }
}
