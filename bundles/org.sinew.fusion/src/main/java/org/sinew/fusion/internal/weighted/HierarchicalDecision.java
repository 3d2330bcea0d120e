package org.sinew.fusion.internal.weighted;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.State;
import org.sinew.api.data.Decision;
import org.sinew.api.decision.Ballot;
import org.sinew.api.decision.FusionStrategy;
import org.sinew.api.decision.LearningFusion;

/** Section 2.2.4, which does not say when a classifier rejects. Here it does when it is unsure. */
@Component
@Describe(
        id = "hierarchical-decision",
        name = "Hierarchical decision",
        help =
                "Asks the sensors from the most accurate down, and takes the first that is sure. If none is, the most accurate decides.",
        parameters = HierarchicalDecision.Parameters.class)
public final class HierarchicalDecision implements LearningFusion {
    public record Parameters(
            @Parameter(help = "A sensor is sure if its confidence is above this.", byDefault = "0.5", min = 0, max = 1)
            double confidence) {}

    @Override
    public State train(List<String> lanes, List<Ballot> ballots, int[] labels, Context context) {
        return State.builder()
                .texts("lanes", lanes)
                .doubles("accuracy", Lanes.accuracies(lanes, ballots, labels))
                .build();
    }

    @Override
    public FusionStrategy restore(State state, Context context) {
        Map<String, double[]> accuracy = Lanes.read(state, "accuracy");
        double sure = context.parameters(Parameters.class).confidence();
        return (ballot, unused) -> {
            List<Decision> ranked = ballot.votes().entrySet().stream()
                    .sorted(Comparator.comparingDouble(vote -> -accuracy.getOrDefault(vote.getKey(), new double[1])[0]))
                    .map(Map.Entry::getValue)
                    .toList();
            Decision taken = ranked.stream()
                    .filter(vote -> vote.confidence() > sure)
                    .findFirst()
                    .orElse(ranked.get(0));
            return new Decision(ballot.span(), taken.activity(), taken.confidence(), taken.scores());
        };
    }
}
