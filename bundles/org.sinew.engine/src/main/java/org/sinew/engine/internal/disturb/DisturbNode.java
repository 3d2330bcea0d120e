package org.sinew.engine.internal.disturb;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.Part;
import org.sinew.api.data.Block;
import org.sinew.api.data.PortKind;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Disturbance;
import org.sinew.api.stage.Delivery;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Ports;
import org.sinew.api.stage.Processor;
import org.sinew.api.stage.Stage;
import org.sinew.api.stage.Step;

/** Any disturbance as a node. Unlike {@code --disturb}, it acts in training as well, and in a live session. */
@Component
@Describe(
        id = "disturb",
        name = "Disturb",
        help = "Spoils the signals of some sensors on purpose, wherever the chain runs.",
        parameters = DisturbNode.Parameters.class)
public final class DisturbNode implements Stage {
    public record Parameters(
            @Parameter(help = "What happens to them.", byDefault = "rotate")
            Part<Disturbance> kind,

            @Parameter(help = "The sensors; all if none is named.")
            List<String> sensors,

            @Parameter(help = "When it begins, from the start of the recording.", byDefault = "0s", min = 0)
            Duration from,

            @Parameter(help = "When it ends; 0s for never.", byDefault = "0s", min = 0)
            Duration until) {}

    @Override
    public Ports ports() {
        return Ports.of(PortKind.SIGNAL, PortKind.SIGNAL);
    }

    @Override
    public Step plan(List<Input> inputs, Context context) {
        Parameters given = context.parameters(Parameters.class);
        Schema.Signal signal = (Schema.Signal) inputs.get(0).schema();
        Effect effect = new Effect(given.kind(), given.from(), given.until());
        if (!given.sensors().isEmpty()
                && given.sensors().stream().noneMatch(inputs.get(0).name()::equalsIgnoreCase)) {
            return new Step.Ready(signal, (origin, next) -> delivery -> next.accept(delivery.first(Block.class)));
        }
        return new Step.Ready(signal, (origin, next) -> new Processor<>() {
            private @Nullable Processor<Block> spoiling;

            /** A node is not told the recording, so its first samples stand in for it: no two get the same noise. */
            @Override
            public void accept(Delivery delivery) {
                Block block = delivery.first(Block.class);
                if (spoiling == null) {
                    long seed = context.seed()
                            + Arrays.hashCode(Stream.of(block.channels())
                                    .mapToDouble(channel -> channel[0])
                                    .toArray());
                    spoiling =
                            effect.start(signal, new Disturbance.Exposure(origin, context.seed(), seed), next::accept);
                }
                spoiling.accept(block);
            }

            @Override
            public void finish() {
                if (spoiling != null) {
                    spoiling.finish();
                }
            }
        });
    }
}
