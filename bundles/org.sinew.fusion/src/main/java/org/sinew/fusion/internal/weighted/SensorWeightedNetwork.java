package org.sinew.fusion.internal.weighted;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.State;
import org.sinew.api.decision.Ballot;
import org.sinew.api.decision.FusionStrategy;
import org.sinew.api.decision.LearningFusion;

/** Baños 2012, eqs. 5 to 7. The thesis's eqs. 3.6 to 3.9 are the same, though 3.8 prints α where γ is meant. */
@Component
@Describe(
        id = "swnc",
        name = "Sensor weighted network",
        help =
                "Adds up the sensors' scores, each weighted by its accuracy. After one-vs-rest with unified weighting, this is Baños's SWNC.")
public final class SensorWeightedNetwork implements LearningFusion {
    @Override
    public State train(List<String> lanes, List<Ballot> ballots, int[] labels, Context context) {
        return State.builder()
                .texts("lanes", lanes)
                .doubles("gamma", Tally.shares(Lanes.accuracies(lanes, ballots, labels)))
                .build();
    }

    @Override
    public FusionStrategy restore(State state, Context context) {
        Map<String, double[]> gamma = Lanes.read(state, "gamma");
        return (ballot, unused) -> {
            double[] outputs = new double[ballot.classes().size()];
            ballot.votes().forEach((lane, vote) -> {
                double weight = gamma.getOrDefault(lane, new double[1])[0];
                Arrays.setAll(outputs, q -> outputs[q] + weight * vote.scores()[q]);
            });
            return Lanes.decide(ballot, outputs);
        };
    }
}
