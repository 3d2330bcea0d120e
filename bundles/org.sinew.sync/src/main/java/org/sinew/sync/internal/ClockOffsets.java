package org.sinew.sync.internal;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.Part;
import org.sinew.api.data.Block;
import org.sinew.api.data.Event;
import org.sinew.api.data.PortKind;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Aligner;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Ports;
import org.sinew.api.stage.Stage;
import org.sinew.api.stage.Step;

@Component
@Describe(
        id = "clock-offsets",
        name = "Clock offsets",
        help =
                "Every 30 s, gives events with what must be added to each input's times to put them on the first's clock, in seconds, and the confidence of that. It says nothing of an undecidable input.",
        parameters = ClockOffsets.Parameters.class)
public final class ClockOffsets implements Stage {
    public record Parameters(
            @Parameter(help = "The aligner: movement or events.", byDefault = "movement")
            Part<Aligner> align,

            @Parameter(help = Tracker.RANGE_HELP, byDefault = "30s", min = 1, max = 600)
            Duration range) {}

    @Override
    public Ports ports() {
        return Ports.combining(PortKind.SIGNAL, PortKind.EVENTS);
    }

    @Override
    public boolean joinsLanes(Context context) {
        return true;
    }

    @Override
    public Step plan(List<Input> inputs, Context context) {
        Parameters given = context.parameters(Parameters.class);
        return new Step.Ready(new Schema.Events(), (origin, next) -> {
            Tracker tracker = new Tracker(inputs, given.align(), given.range(), (input, time, found) -> {
                next.accept(new Event(
                        time, inputs.get(input).name() + " offset", (double) (found.apply(time) - time) / 1e9));
                next.accept(new Event(time, inputs.get(input).name() + " confidence", found.confidence()));
            });
            tracker.advance(origin, false);
            return delivery -> {
                Block block = delivery.first(Block.class);
                if (block.size() > 0) {
                    tracker.add(
                            IntStream.range(0, inputs.size())
                                    .filter(input ->
                                            delivery.from(input, Block.class).isPresent())
                                    .findFirst()
                                    .orElseThrow(),
                            block);
                    tracker.advance(block.times()[0] - 2 * given.range().toNanos(), true);
                    tracker.advance(block.times()[block.size() - 1], false);
                }
            };
        });
    }
}
