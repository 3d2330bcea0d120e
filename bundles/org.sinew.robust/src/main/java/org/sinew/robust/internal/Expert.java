package org.sinew.robust.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sinew.api.BadInputException;
import org.sinew.api.Part;
import org.sinew.api.State;
import org.sinew.api.decision.Classifier;
import org.sinew.api.decision.TrainedClassifier;
import org.sinew.api.feature.Examples;

/** A classifier on some columns of a row. It copes with missing values, and with classes that it never saw. */
final class Expert {
    /** Added to each score, so that no one expert can veto a class. */
    private static final double DOUBT = 0.02;

    private final int[] columns;
    private final double[] means;
    private final int[] seen;
    private final TrainedClassifier classifier;

    Expert(State state, Part<Classifier> base, int width, int classes) {
        columns = state.ints("columns");
        means = state.doubles("means");
        seen = state.ints("seen");
        if (means.length != columns.length
                || IntStream.of(columns).anyMatch(column -> column < 0 || column >= width)
                || IntStream.of(seen).anyMatch(label -> label < 0 || label >= classes)) {
            throw new BadInputException("the trained state contradicts itself; train the model again");
        }
        classifier = seen.length == 1
                ? any -> new double[] {1}
                : base.component().restore(state.state("classifier"), base.context());
    }

    static State train(Part<Classifier> base, List<double[]> rows, int[] labels, int[] columns) {
        double[] means = new double[columns.length];
        Arrays.setAll(
                means,
                c -> rows.stream()
                        .mapToDouble(row -> row[columns[c]])
                        .filter(Double::isFinite)
                        .average()
                        .orElse(0));
        int[] seen = IntStream.of(labels).distinct().sorted().toArray();
        State.Builder state =
                State.builder().ints("columns", columns).doubles("means", means).ints("seen", seen);
        if (seen.length > 1) {
            Examples examples = new Examples(
                    IntStream.of(columns).mapToObj(Integer::toString).toList(),
                    IntStream.of(seen).mapToObj(Integer::toString).toList(),
                    rows.stream().map(row -> pick(row, columns, means)).toArray(double[][]::new),
                    IntStream.of(labels)
                            .map(label -> Arrays.binarySearch(seen, label))
                            .toArray());
            state.state("classifier", base.component().train(examples, base.context()));
        }
        return state.build();
    }

    private static double[] pick(double[] row, int[] columns, double[] means) {
        double[] picked = new double[columns.length];
        for (int c = 0; c < columns.length; c++) {
            picked[c] = Double.isFinite(row[columns[c]]) ? row[columns[c]] : means[c];
        }
        return picked;
    }

    /** Adds its importances, if it has any, to those of the features that the row's columns are. */
    void addImportances(Map<String, Double> importances, List<String> features) {
        classifier.importances().ifPresent(own -> {
            for (int c = 0; c < columns.length; c++) {
                importances.merge(features.get(columns[c]), own[c], Double::sum);
            }
        });
    }

    /** The scores of all classes, 0 for those that it never saw. */
    double[] scores(double[] row, int classes) {
        double[] own = classifier.scores(pick(row, columns, means));
        double[] scores = new double[classes];
        for (int c = 0; c < seen.length; c++) {
            scores[seen[c]] = own[c];
        }
        return scores;
    }

    /** Adds its weighted log scores to the evidence for each class. It is not asked if its weight is 0. */
    void addTo(double[] evidence, double weight, double[] row) {
        if (weight > 0) {
            double[] scores = scores(row, evidence.length);
            for (int c = 0; c < evidence.length; c++) {
                evidence[c] += weight * Math.log(scores[c] + DOUBT);
            }
        }
    }
}
