package org.sinew.fusion.internal.smooth;

import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Schema;
import org.sinew.api.decision.Smoother;
import org.sinew.api.stage.Starter;

@Component
@Describe(
        id = "reject",
        name = "Reject unsure decisions",
        help = "Says null where the confidence is too low.",
        parameters = Rejection.Parameters.class)
public final class Rejection implements Smoother {
    public record Parameters(
            @Parameter(help = "The least confidence that is accepted.", byDefault = "0.5", min = 0, max = 1)
            double confidence) {}

    @Override
    public Starter<Decision, Decision> plan(Schema.Decisions input, Context context) {
        double least = context.parameters(Parameters.class).confidence();
        return (origin, next) -> decision -> next.accept(
                decision.confidence() >= least
                        ? decision
                        : new Decision(
                                decision.span(),
                                Decision.NULL_CLASS,
                                1 - decision.confidence(),
                                decision.scores(),
                                decision.health()));
    }
}
