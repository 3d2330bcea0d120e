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
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Ports;
import org.sinew.api.stage.Stage;
import org.sinew.api.stage.Step;

/** Hands a fusion strategy the decisions of whichever lanes are present. */
record FusionStage(FusionStrategy strategy) implements Stage {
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
        return new Step.Ready(new Schema.Decisions(classes), (origin, next) -> delivery -> {
            Map<String, Decision> votes = new LinkedHashMap<>();
            for (int i = 0; i < inputs.size(); i++) {
                String lane = inputs.get(i).name();
                delivery.from(i, Decision.class).ifPresent(vote -> votes.put(lane, vote));
            }
            next.accept(strategy.fuse(new Ballot(delivery.span(), classes, votes), context));
        });
    }
}
