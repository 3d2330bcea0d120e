package org.sinew.opportunistic.internal.bannach.method;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sinew.api.State;

/**
 * What takes the place of a leaf. It tests the new feature alone, and so is a row of intervals.
 *
 * @param cuts rising; a value that equals one belongs below it
 * @param labels the class of each interval: one more than the cuts
 */
public record Subtree(List<Double> cuts, List<Integer> labels) {

    public Subtree {
        cuts = List.copyOf(cuts);
        labels = List.copyOf(labels);
    }

    public static Subtree leaf(int label) {
        return new Subtree(List.of(), List.of(label));
    }

    /** Asks for the class at the top of each interval, and joins neighbours of one class. */
    static Subtree joining(List<Double> cuts, DoubleToIntFunction classAt) {
        List<Double> kept = new ArrayList<>();
        List<Integer> labels = new ArrayList<>();
        for (int i = 0; i <= cuts.size(); i++) {
            int label = classAt.applyAsInt(i < cuts.size() ? cuts.get(i) : Double.POSITIVE_INFINITY);
            if (i == 0) {
                labels.add(label);
            } else if (label != labels.get(labels.size() - 1)) {
                kept.add(cuts.get(i - 1));
                labels.add(label);
            }
        }
        return new Subtree(kept, labels);
    }

    public static Subtree read(State state, int classes) {
        double[] cuts = Stored.finite(state, "cuts", state.doubles("cuts").length);
        Stored.require(IntStream.range(1, cuts.length).allMatch(i -> cuts[i] > cuts[i - 1]), "cuts");
        int[] labels = Stored.labels(state, "classes", cuts.length + 1, classes);
        return new Subtree(
                DoubleStream.of(cuts).boxed().toList(),
                IntStream.of(labels).boxed().toList());
    }

    public State state() {
        return State.builder()
                .doubles("cuts", cuts.stream().mapToDouble(cut -> cut).toArray())
                .ints("classes", labels.stream().mapToInt(label -> label).toArray())
                .build();
    }

    public int decide(double value) {
        int interval = 0;
        while (interval < cuts.size() && value > cuts.get(interval)) {
            interval++;
        }
        return labels.get(interval);
    }
}
