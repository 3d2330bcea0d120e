package org.sinew.fusion.internal.weighted;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sinew.api.State;
import org.sinew.api.data.Decision;
import org.sinew.api.decision.Ballot;

/** The weights of each lane, as a fusion stores them. */
final class Lanes {
    private Lanes() {}

    /** Eq. 3.6: the share of its votes that were right; 0 for a lane that never voted. */
    static double[] accuracies(List<String> lanes, List<Ballot> ballots, int[] labels) {
        return lanes.stream()
                .mapToDouble(lane -> IntStream.range(0, labels.length)
                        .filter(b -> ballots.get(b).votes().containsKey(lane))
                        .mapToDouble(b -> choice(ballots.get(b), lane) == labels[b] ? 1 : 0)
                        .average()
                        .orElse(0))
                .toArray();
    }

    /** The index of the class that a lane voted for; negative if it rejected them all. */
    static int choice(Ballot ballot, String lane) {
        return ballot.classes().indexOf(requireNonNull(ballot.votes().get(lane)).activity());
    }

    /** An array of the state, cut into equal parts by lane. */
    static Map<String, double[]> read(State state, String name) {
        List<String> lanes = state.texts("lanes");
        double[] all = state.doubles(name);
        if (lanes.isEmpty() || all.length == 0 || all.length % lanes.size() != 0) {
            throw OneVersusRest.contradiction();
        }
        int each = all.length / lanes.size();
        Map<String, double[]> byLane = new HashMap<>();
        for (int m = 0; m < lanes.size(); m++) {
            byLane.put(lanes.get(m), Arrays.copyOfRange(all, m * each, (m + 1) * each));
        }
        return byLane;
    }

    /** Eqs. 3.9 and 3.19. The scores are the outputs above the least, as shares. */
    static Decision decide(Ballot ballot, double[] outputs) {
        double least = DoubleStream.of(outputs).min().orElseThrow();
        return Decision.best(
                ballot.span(),
                ballot.classes(),
                Tally.shares(
                        DoubleStream.of(outputs).map(output -> output - least).toArray()));
    }
}
