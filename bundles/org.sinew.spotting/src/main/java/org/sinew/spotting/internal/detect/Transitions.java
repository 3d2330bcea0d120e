package org.sinew.spotting.internal.detect;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Block;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Event;
import org.sinew.api.data.Packet;
import org.sinew.api.data.PortKind;
import org.sinew.api.data.Schema;
import org.sinew.api.stage.Delivery;
import org.sinew.api.stage.Findings;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Ports;
import org.sinew.api.stage.Processor;
import org.sinew.api.stage.Stage;
import org.sinew.api.stage.Step;

@Component
@Describe(
        id = "transitions",
        name = "Transitions",
        help =
                "Gives an event when a decision changes, named after the new activity; or when a channel's value does, named like gyro_x=1.",
        parameters = Transitions.Parameters.class)
public final class Transitions implements Stage {
    public record Parameters(
            @Parameter(
                    help = "How long the new value must last before it counts.",
                    byDefault = "0s",
                    min = 0,
                    max = 3600)
            Duration hold,

            @Parameter(help = "The activities or values that give no event, such as null or 0.")
            List<String> ignore) {}

    @Override
    public Ports ports() {
        return new Ports(Set.of(PortKind.SIGNAL, PortKind.DECISIONS), PortKind.EVENTS, false);
    }

    @Override
    public Step plan(List<Input> inputs, Context context) {
        Parameters given = context.parameters(Parameters.class);
        Schema schema = inputs.get(0).schema();
        return new Step.Ready(
                new Schema.Events(),
                given.hold(),
                Findings.NONE,
                (origin, next) -> schema instanceof Schema.Signal signal
                        ? ofSignal(signal, given, next)
                        : ofDecisions((Schema.Decisions) schema, given, next));
    }

    private static Processor<Delivery> ofDecisions(Schema.Decisions schema, Parameters given, Consumer<Packet> next) {
        Steady steady = new Steady(given.hold());
        return delivery -> {
            Decision decision = delivery.first(Decision.class);
            if (steady.changes(
                            decision.span().start(),
                            decision.span().end(),
                            schema.classes().indexOf(decision.activity()))
                    && !given.ignore().contains(decision.activity())) {
                next.accept(new Event(steady.since(), decision.activity(), decision.confidence()));
            }
        };
    }

    private static Processor<Delivery> ofSignal(Schema.Signal signal, Parameters given, Consumer<Packet> next) {
        List<Steady> all =
                signal.channels().stream().map(any -> new Steady(given.hold())).toList();
        return delivery -> {
            Block block = delivery.first(Block.class);
            for (int i = 0; i < block.size(); i++) {
                for (int c = 0; c < all.size(); c++) {
                    double value = block.channel(c)[i];
                    if (all.get(c).changes(block.times()[i], block.times()[i], value)) {
                        String text =
                                BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
                        if (!given.ignore().contains(text)) {
                            next.accept(new Event(
                                    all.get(c).since(), signal.channels().get(c).name() + "=" + text, value));
                        }
                    }
                }
            }
        };
    }
}
