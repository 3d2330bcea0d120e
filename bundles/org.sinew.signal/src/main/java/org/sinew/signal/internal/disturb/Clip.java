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

/** The loss of dynamic range of Baños 2014, section 3.4.5. */
@Component
@Describe(id = "clip", name = "Clipping", help = "Cuts values off above and below.", parameters = Clip.Parameters.class)
public final class Clip implements Disturbance {
    public record Parameters(
            @Parameter(help = "The greatest size; the unit chooses the channels.", byDefault = "0.5g")
            String limit) {
        public Parameters {
            Amount.requireSize(limit);
        }
    }

    @Override
    public Processor<Block> start(Schema.Signal signal, Exposure exposure, Context context, Consumer<Block> output) {
        double[] limits =
                Amount.parse(context.parameters(Parameters.class).limit()).in(signal, context);
        return block ->
                output.accept(Amount.map(block, limits, (value, limit) -> Math.max(-limit, Math.min(limit, value))));
    }
}
