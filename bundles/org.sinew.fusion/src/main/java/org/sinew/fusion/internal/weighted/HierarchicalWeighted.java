package org.sinew.fusion.internal.weighted;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.State;
import org.sinew.api.decision.Ballot;
import org.sinew.api.decision.FusionStrategy;
import org.sinew.api.decision.LearningFusion;

/** The network level of the HWC. */
@Component
@Describe(
        id = "hwc",
        name = "Hierarchical weighted classifier",
        help =
                "Baños's weighting of the sensors' decisions, learned on a third of the windows. It follows one-vs-rest with the same weighting.",
        parameters = HierarchicalWeighted.Parameters.class)
public final class HierarchicalWeighted implements LearningFusion {
    public record Parameters(
            @Parameter(
                    help = "One weight for each sensor, or two for each sensor and activity.",
                    byDefault = "insertion-rejection")
            Weighting weighting) {}

    @Override
    public State train(List<String> lanes, List<Ballot> ballots, int[] labels, Context context) {
        if (context.parameters(Parameters.class).weighting() == Weighting.UNIFIED) {
            return new SensorWeightedNetwork().train(lanes, ballots, labels, context);
        }
        int classes = ballots.get(0).classes().size();
        List<Tally> tallies =
                Stream.generate(Tally::new).limit((long) lanes.size() * classes).toList();
        for (int b = 0; b < labels.length; b++) {
            for (String lane : ballots.get(b).votes().keySet()) {
                int first = lanes.indexOf(lane) * classes;
                int said = Lanes.choice(ballots.get(b), lane);
                for (int n = 0; n < classes; n++) {
                    tallies.get(first + n).add(labels[b] == n, said == n);
                }
            }
        }
        return State.builder()
                .texts("lanes", lanes)
                .doubles(
                        "gamma",
                        tallies.stream().mapToDouble(Tally::sensitivity).toArray())
                .doubles(
                        "delta",
                        tallies.stream().mapToDouble(Tally::specificity).toArray())
                .build();
    }

    @Override
    public FusionStrategy restore(State state, Context context) {
        if (!state.has("delta")) {
            return new SensorWeightedNetwork().restore(state, context);
        }
        Map<String, double[]> gamma = Lanes.read(state, "gamma");
        Map<String, double[]> delta = Lanes.read(state, "delta");
        return (ballot, unused) -> Lanes.decide(ballot, outputs(ballot, gamma, delta));
    }

    /** Eqs. 3.17 and 3.18: a sensor's choice gains its sensitivity, and every other class loses its specificity. */
    static double[] outputs(Ballot ballot, Map<String, double[]> gamma, Map<String, double[]> delta) {
        double[] outputs = new double[ballot.classes().size()];
        for (String lane : ballot.votes().keySet()) {
            double[] gains = gamma.get(lane);
            double[] losses = delta.get(lane);
            if (gains != null && losses != null) {
                int said = Lanes.choice(ballot, lane);
                Arrays.setAll(outputs, n -> outputs[n] + (n == said ? gains[n] : -losses[n]));
            }
        }
        return outputs;
    }
}
