package org.sinew.signal.internal.disturb;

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
@Describe(id = "bias", name = "Bias", help = "Adds a constant to each channel.", parameters = Bias.Parameters.class)
public final class Bias implements Disturbance {
    public record Parameters(
            @Parameter(help = "What is added; the unit chooses the channels.", byDefault = "0.2g")
            String offset) {
        public Parameters {
            Amount.parse(offset);
        }
    }

    @Override
    public Processor<Block> start(Schema.Signal signal, Exposure exposure, Context context, Consumer<Block> output) {
        double[] offsets =
                Amount.parse(context.parameters(Parameters.class).offset()).in(signal, context);
        return block -> output.accept(Amount.map(block, offsets, Double::sum));
    }
}
