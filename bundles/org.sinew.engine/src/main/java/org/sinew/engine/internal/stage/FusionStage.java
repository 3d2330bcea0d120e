package org.sinew.engine.internal.stage;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.data.Decision;
import org.sinew.api.data.PortKind;
import org.sinew.api.data.Schema;
import org.sinew.api.decision.Ballot;
import org.sinew.api.decision.FusionStrategy;
import org.sinew.api.decision.LearningFusion;
import org.sinew.api.stage.Delivery;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Ports;
import org.sinew.api.stage.Stage;
import org.sinew.api.stage.Step;

/**
 * Hands a fusion strategy the decisions of whichever lanes are present.
 *
 * @param component a {@link FusionStrategy} or a {@link LearningFusion}
 */
record FusionStage(Object component) implements Stage {
    @Override
    public Ports ports() {
        return Ports.combining(PortKind.DECISIONS, PortKind.DECISIONS);
    }

    @Override
    public boolean joinsLanes(Context context) {
        return true;
    }

    @Override
    public Step plan(List<Input> inputs, Context context) {
        // While a chain is being trained, the inputs whose turn has not come have no classes yet.
        List<List<String>> known = inputs.stream()
                .map(input -> ((Schema.Decisions) input.schema()).classes())
                .filter(classes -> !classes.isEmpty())
                .distinct()
                .toList();
        if (known.size() > 1) {
            throw new BadInputException(
                    "its inputs decide among different classes: " + known.get(0) + " and " + known.get(1));
        }
        List<String> classes = known.isEmpty() ? List.of() : known.get(0);
        return component instanceof LearningFusion learning
                ? new Step.Learning(
                        new Schema.Decisions(classes), new FusionLearner(learning, inputs, classes, context))
                : ready((FusionStrategy) component, inputs, classes, context);
    }

    static Step.Ready ready(FusionStrategy strategy, List<Input> inputs, List<String> classes, Context context) {
        return new Step.Ready(
                new Schema.Decisions(classes),
                (origin, next) -> delivery -> next.accept(strategy.fuse(ballot(delivery, inputs, classes), context)));
    }

    static Ballot ballot(Delivery delivery, List<Input> inputs, List<String> classes) {
        Map<String, Decision> votes = new LinkedHashMap<>();
        for (int i = 0; i < inputs.size(); i++) {
            String lane = inputs.get(i).name();
            delivery.from(i, Decision.class).ifPresent(vote -> votes.put(lane, vote));
        }
        return new Ballot(delivery.span(), classes, votes);
    }
}
