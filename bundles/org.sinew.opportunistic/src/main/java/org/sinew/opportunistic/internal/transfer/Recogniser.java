package org.sinew.opportunistic.internal.transfer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;
import org.sinew.api.Part;
import org.sinew.api.State;
import org.sinew.api.data.Sensor;
import org.sinew.api.data.Window;
import org.sinew.api.decision.Classifier;
import org.sinew.api.decision.TrainedClassifier;
import org.sinew.api.feature.Examples;
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.features.FeatureSet;
import org.sinew.opportunistic.internal.transfer.mapping.Stored;

/** Features and a classifier for one sensor's windows, which may have been shown only some of the classes. */
public record Recogniser(FeatureSet features, Part<Classifier> classifier, List<String> classes) {

    /** A window, and the index of its class. */
    public record Example(Window window, int label) {}

    public static Recogniser of(
            List<Part<FeatureExtractor>> extractors, Part<Classifier> classifier, Sensor sensor, List<String> classes) {
        FeatureSet features = new FeatureSet(extractors, sensor.signal());
        if (features.names().isEmpty()) {
            throw new BadInputException("none of the features applies to the channels of " + sensor.name());
        }
        return new Recogniser(features, classifier, classes);
    }

    /** Empty unless the examples are of two classes or more. */
    public Optional<State> train(List<Example> examples) {
        int[] shown =
                examples.stream().mapToInt(Example::label).distinct().sorted().toArray();
        if (shown.length < 2) {
            return Optional.empty();
        }
        double[][] rows =
                examples.stream().map(example -> features.of(example.window())).toArray(double[][]::new);
        double[] means = IntStream.range(0, features.names().size())
                .mapToDouble(f -> Stream.of(rows)
                        .mapToDouble(row -> row[f])
                        .filter(Double::isFinite)
                        .average()
                        .orElse(0))
                .toArray();
        Stream.of(rows).forEach(row -> fill(row, means));
        int[] labels = examples.stream()
                .mapToInt(example -> Arrays.binarySearch(shown, example.label()))
                .toArray();
        State trained = classifier
                .component()
                .train(
                        new Examples(
                                features.names(),
                                IntStream.of(shown).mapToObj(classes::get).toList(),
                                rows,
                                labels),
                        classifier.context());
        return Optional.of(State.builder()
                .ints("classes", shown)
                .doubles("means", means)
                .state("classifier", trained)
                .build());
    }

    /** Gives a score for each of all the classes. */
    public Function<Window, double[]> restore(State state) {
        int[] shown = state.ints("classes");
        Stored.require(
                IntStream.of(shown)
                                .filter(label -> label >= 0 && label < classes.size())
                                .distinct()
                                .count()
                        == shown.length,
                "classes");
        double[] means = Stored.finite(state, "means", features.names().size());
        TrainedClassifier trained = classifier.component().restore(state.state("classifier"), classifier.context());
        Stored.require(trained.scores(means).length == shown.length, "classes");
        return window -> {
            double[] own = trained.scores(fill(features.of(window), means));
            double[] scores = new double[classes.size()];
            for (int c = 0; c < shown.length; c++) {
                scores[shown[c]] = own[c];
            }
            return scores;
        };
    }

    private static double[] fill(double[] row, double[] means) {
        Arrays.setAll(row, f -> Double.isFinite(row[f]) ? row[f] : means[f]);
        return row;
    }
}
