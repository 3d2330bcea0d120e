package org.sinew.spotting.internal.detect;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Block;
import org.sinew.api.data.Event;
import org.sinew.api.data.PortKind;
import org.sinew.api.data.Schema;
import org.sinew.api.stage.Delivery;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Ports;
import org.sinew.api.stage.Processor;
import org.sinew.api.stage.Stage;
import org.sinew.api.stage.Step;

@Component
@Describe(
        id = "peaks",
        name = "Peaks",
        help =
                "Gives the event 'peak' at each maximum of a channel that stands out on both sides, with its height as the value.",
        parameters = Peaks.Parameters.class)
public final class Peaks implements Stage {
    public record Parameters(
            @Parameter(help = "The channel, by name or number.", byDefault = "1")
            String channel,

            @Parameter(help = "How far the signal must rise before it and fall after it.", byDefault = "1", min = 1e-12)
            double prominence,

            @Parameter(help = "The least height; any if empty.")
            OptionalDouble height,

            @Parameter(help = "The least time since the peak before.", byDefault = "0s", min = 0)
            Duration distance) {}

    @Override
    public Ports ports() {
        return Ports.of(PortKind.SIGNAL, PortKind.EVENTS);
    }

    @Override
    public Step plan(List<Input> inputs, Context context) {
        Parameters given = context.parameters(Parameters.class);
        int channel = ((Schema.Signal) inputs.get(0).schema()).indexOf(given.channel());
        return new Step.Ready(new Schema.Events(), (origin, next) -> new Processor<>() {
            private double low = Double.POSITIVE_INFINITY;
            private double high = Double.NaN;
            private long when;
            private long allowed = Long.MIN_VALUE;

            @Override
            public void accept(Delivery delivery) {
                Block block = delivery.first(Block.class);
                for (int i = 0; i < block.size(); i++) {
                    see(block.times()[i], block.channel(channel)[i]);
                }
            }

            /** While {@code high} is missing, it waits for a rise. */
            private void see(long time, double value) {
                if (Double.isNaN(high) ? value >= low + given.prominence() : value > high) {
                    high = value;
                    when = time;
                } else if (value <= high - given.prominence()) {
                    if (high >= given.height().orElse(high) && when >= allowed) {
                        next.accept(new Event(when, "peak", high));
                        allowed = when + given.distance().toNanos();
                    }
                    high = Double.NaN;
                    low = value;
                } else if (value < low) {
                    low = value;
                }
            }
        });
    }
}
