package org.sinew.signal.internal.disturb;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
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
        id = "stuck",
        name = "Stuck values",
        help = "Each channel repeats its first value.",
        parameters = Stuck.Parameters.class)
public final class Stuck implements Disturbance {
    public record Parameters(
            @Parameter(help = "The quantities; all if none is named.")
            List<String> quantities) {}

    @Override
    public Processor<Block> start(Schema.Signal signal, Exposure exposure, Context context, Consumer<Block> output) {
        double[] chosen =
                Scale.onQuantities(signal, context.parameters(Parameters.class).quantities(), 1, context);
        double[] held = new double[chosen.length];
        Arrays.fill(held, Double.NaN);
        return block -> {
            double[][] channels = block.channels().clone();
            for (int c = 0; c < channels.length; c++) {
                if (chosen[c] == 1) {
                    channels[c] = new double[block.size()];
                    for (int i = 0; i < block.size(); i++) {
                        held[c] = Double.isNaN(held[c]) ? block.channel(c)[i] : held[c];
                        channels[c][i] = held[c];
                    }
                }
            }
            output.accept(new Block(block.times(), channels));
        };
    }
}
