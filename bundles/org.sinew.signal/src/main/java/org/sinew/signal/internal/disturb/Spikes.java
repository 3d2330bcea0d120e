package org.sinew.signal.internal.disturb;

import java.util.SplittableRandom;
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
        id = "spikes",
        name = "Spikes",
        help = "Adds single jumps, up or down, at random.",
        parameters = Spikes.Parameters.class)
public final class Spikes implements Disturbance {
    public record Parameters(
            @Parameter(help = "Their height; the unit chooses the channels.", byDefault = "4g")
            String size,

            @Parameter(help = "The share of values that get one.", byDefault = "0.02", min = 0, max = 1)
            double share) {
        public Parameters {
            Amount.requireSize(size);
        }
    }

    @Override
    public Processor<Block> start(Schema.Signal signal, Exposure exposure, Context context, Consumer<Block> output) {
        Parameters given = context.parameters(Parameters.class);
        double[] sizes = Amount.parse(given.size()).in(signal, context);
        SplittableRandom random = new SplittableRandom(exposure.recordingSeed());
        return block -> output.accept(Amount.map(
                block,
                sizes,
                (value, size) ->
                        random.nextDouble() < given.share() ? value + (random.nextBoolean() ? size : -size) : value));
    }
}
