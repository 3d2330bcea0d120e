package org.sinew.opportunistic.internal.matching;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;
import org.sinew.api.Part;
import org.sinew.api.State;
import org.sinew.api.decision.Classifier;
import org.sinew.api.decision.TrainedClassifier;
import org.sinew.api.feature.Examples;

/** A classifier trained on labels that were inferred, so some of the teacher's classes may have none. */
final class Student {
    private final TrainedClassifier classifier;
    private final double[] means;
    private final int[] counts;

    private Student(TrainedClassifier classifier, double[] means, int[] counts) {
        this.classifier = classifier;
        this.means = means;
        this.counts = counts;
    }

    /** With labels of at least two classes. Rows may lack values. */
    static State train(
            Part<Classifier> part, List<String> features, List<String> classes, double[][] rows, int[] labels) {
        double[] means = new double[features.size()];
        Arrays.setAll(
                means,
                f -> Stream.of(rows)
                        .mapToDouble(row -> row[f])
                        .filter(Double::isFinite)
                        .average()
                        .orElse(0));
        int[] counts = new int[classes.size()];
        IntStream.of(labels).forEach(label -> counts[label]++);
        int[] seen =
                IntStream.range(0, counts.length).filter(c -> counts[c] > 0).toArray();
        Examples examples = new Examples(
                features,
                IntStream.of(seen).mapToObj(classes::get).toList(),
                Stream.of(rows).map(row -> filled(row, means)).toArray(double[][]::new),
                IntStream.of(labels)
                        .map(label -> Arrays.binarySearch(seen, label))
                        .toArray());
        return State.builder()
                .texts("features", features)
                .doubles("means", means)
                .ints("counts", counts)
                .state("classifier", part.component().train(examples, part.context()))
                .build();
    }

    static Student restore(State state, Part<Classifier> part, List<String> features, int classes) {
        if (!state.texts("features").equals(features)
                || state.doubles("means").length != features.size()
                || state.ints("counts").length != classes) {
            throw new BadInputException(
                    "what it learned does not fit its features and classes; integrate the sensor again");
        }
        return new Student(
                part.component().restore(state.state("classifier"), part.context()),
                state.doubles("means"),
                state.ints("counts"));
    }

    private static double[] filled(double[] row, double[] means) {
        double[] filled = new double[row.length];
        Arrays.setAll(filled, f -> Double.isFinite(row[f]) ? row[f] : means[f]);
        return filled;
    }

    /** How many windows of a class it learned from. */
    int count(int label) {
        return counts[label];
    }

    /** For all of the teacher's classes. */
    double[] scores(double[] row) {
        double[] own = classifier.scores(filled(row, means));
        double[] all = new double[counts.length];
        int next = 0;
        for (int c = 0; c < all.length; c++) {
            all[c] = counts[c] > 0 ? own[next++] : 0;
        }
        return all;
    }
}
