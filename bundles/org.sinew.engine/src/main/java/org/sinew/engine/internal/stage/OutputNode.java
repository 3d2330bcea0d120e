package org.sinew.engine.internal.stage;

import java.util.EnumSet;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.PortKind;
import org.sinew.api.data.Schema;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Ports;
import org.sinew.api.stage.Stage;
import org.sinew.api.stage.Step;

/** Marks a wire for a sink. Only a live session acts on it, so training and evaluation never send anything. */
@Component
@Describe(
        id = "output",
        name = "Output",
        help = "In a live session, sends what reaches it to a sink.",
        parameters = OutputNode.Parameters.class)
public final class OutputNode implements Stage {
    public record Parameters(
            @Parameter(
                    help = "The sink's address, such as file:out.csv or tcp://127.0.0.1:7000.",
                    byDefault = "console:")
            String to) {}

    @Override
    public Ports ports() {
        return new Ports(EnumSet.allOf(PortKind.class), PortKind.EVENTS, false);
    }

    @Override
    public Step plan(List<Input> inputs, Context context) {
        return new Step.Ready(new Schema.Events(), (origin, next) -> delivery -> {});
    }
}
