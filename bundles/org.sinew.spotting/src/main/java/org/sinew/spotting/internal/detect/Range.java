package org.sinew.spotting.internal.detect;

import java.time.Duration;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Block;
import org.sinew.api.data.Event;
import org.sinew.api.data.PortKind;
import org.sinew.api.data.Schema;
import org.sinew.api.stage.Findings;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Ports;
import org.sinew.api.stage.Stage;
import org.sinew.api.stage.Step;

@Component
@Describe(
        id = "range",
        name = "Range",
        help =
                "Gives the event 'enter' when all channels come within their limits, and 'leave' when one goes out again.",
        parameters = Range.Parameters.class)
public final class Range implements Stage {
    public record Parameters(
            @Parameter(help = "The channels, by name or number.", byDefault = "1")
            List<String> channels,

            @Parameter(help = "The lower limit of each.") List<Double> low,
            @Parameter(help = "The upper limit of each.") List<Double> high,

            @Parameter(
                    help = "How long it must be in, or out, before that counts.",
                    byDefault = "0s",
                    min = 0,
                    max = 3600)
            Duration hold) {
        public Parameters {
            if (channels.isEmpty() || low.size() != channels.size() || high.size() != channels.size()) {
                throw new BadInputException("give a 'low' and a 'high' for each of the 'channels'");
            }
            for (int c = 0; c < low.size(); c++) {
                if (low.get(c) > high.get(c)) {
                    throw new BadInputException("the 'low' of channel '" + channels.get(c) + "' is above its 'high'");
                }
            }
        }
    }

    @Override
    public Ports ports() {
        return Ports.of(PortKind.SIGNAL, PortKind.EVENTS);
    }

    @Override
    public Step plan(List<Input> inputs, Context context) {
        Parameters given = context.parameters(Parameters.class);
        int[] channels = given.channels().stream()
                .mapToInt(((Schema.Signal) inputs.get(0).schema())::indexOf)
                .toArray();
        return new Step.Ready(new Schema.Events(), given.hold(), Findings.NONE, (origin, next) -> {
            Steady steady = new Steady(given.hold());
            steady.changes(0, given.hold().toNanos(), 0);
            return delivery -> {
                Block block = delivery.first(Block.class);
                for (int i = 0; i < block.size(); i++) {
                    double inside = 1;
                    for (int c = 0; c < channels.length; c++) {
                        double value = block.channel(channels[c])[i];
                        inside *= Double.isNaN(value)
                                ? value
                                : value >= given.low().get(c)
                                                && value <= given.high().get(c)
                                        ? 1
                                        : 0;
                    }
                    if (steady.changes(block.times()[i], block.times()[i], inside)) {
                        next.accept(new Event(steady.since(), inside == 1 ? "enter" : "leave", inside));
                    }
                }
            };
        });
    }
}
