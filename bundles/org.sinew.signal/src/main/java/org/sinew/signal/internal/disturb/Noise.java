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

/** Baños 2012, section 3.2. */
@Component
@Describe(
        id = "noise",
        name = "Additive noise",
        help = "Adds white Gaussian noise.",
        parameters = Noise.Parameters.class)
public final class Noise implements Disturbance {
    public record Parameters(
            @Parameter(help = "Its standard deviation; the unit chooses the channels.", byDefault = "0.5g")
            String sigma) {
        public Parameters {
            Amount.requireSize(sigma);
        }
    }

    @Override
    public Processor<Block> start(Schema.Signal signal, Exposure exposure, Context context, Consumer<Block> output) {
        double[] sigmas =
                Amount.parse(context.parameters(Parameters.class).sigma()).in(signal, context);
        SplittableRandom random = new SplittableRandom(exposure.recordingSeed());
        return block ->
                output.accept(Amount.map(block, sigmas, (value, sigma) -> value + sigma * random.nextGaussian()));
    }
}
