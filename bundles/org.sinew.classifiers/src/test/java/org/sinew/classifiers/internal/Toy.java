package org.sinew.classifiers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sinew.api.Context;
import org.sinew.api.decision.Classifier;
import org.sinew.api.decision.TrainedClassifier;
import org.sinew.api.feature.Examples;
import org.sinew.testkit.TestContext;

/** Small made-up data sets, and short ways to train on them. */
public final class Toy {
    public static final Examples FIFTEEN = examples(
            new double[][] {
                {1, 20, .5}, {2, 35, .1}, {1.5, 10, .9}, {3, 30, .4}, {2.5, 45, .7},
                {3.2, 25, .2}, {4, 50, .8}, {2.8, 42, 1.1}, {4.5, 33, .6}, {1.2, 60, 1.0},
                {2.2, 38, 1.4}, {.5, 48, .3}, {1.8, 70, 1.2}, {3.1, 55, 1.5}, {2.4, 52, .65}
            },
            0,
            0,
            0,
            0,
            0,
            1,
            1,
            1,
            1,
            2,
            2,
            2,
            2,
            2,
            2);

    /** Two points between the classes of {@link #FIFTEEN}. */
    public static final double[] FIRST = {2.6, 36, .75};

    public static final double[] SECOND = {1.9, 47, .55};

    private Toy() {}

    public static Examples examples(double[][] rows, int... labels) {
        return new Examples(
                names("f", rows[0].length),
                names("c", Arrays.stream(labels).max().orElseThrow() + 1),
                rows,
                labels);
    }

    /** Rows of a single feature. */
    public static double[][] column(double... values) {
        return Arrays.stream(values).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
    }

    /** Classes in turn, each a round cloud whose centre is the same for every seed. */
    public static Examples clouds(int rows, int features, int classes, double spread, long seed) {
        Random places = new Random(7);
        double[][] centres = new double[classes][features];
        for (double[] centre : centres) {
            Arrays.setAll(centre, f -> places.nextGaussian());
        }
        Random noise = new Random(seed);
        int[] labels = IntStream.range(0, rows).map(row -> row % classes).toArray();
        double[][] values = new double[rows][features];
        for (int row = 0; row < rows; row++) {
            double[] centre = centres[labels[row]];
            Arrays.setAll(values[row], f -> centre[f] + spread * noise.nextGaussian());
        }
        return examples(values, labels);
    }

    public static Examples mapped(Examples examples, UnaryOperator<double[]> map) {
        return examples(Arrays.stream(examples.rows()).map(map).toArray(double[][]::new), examples.labels());
    }

    public static TrainedClassifier train(Classifier classifier, Record parameters, Examples examples) {
        Context context = TestContext.of(parameters);
        return classifier.restore(classifier.train(examples, context), context);
    }

    public static double accuracy(TrainedClassifier trained, Examples examples) {
        return IntStream.range(0, examples.size())
                .map(row -> Scores.best(trained.scores(examples.rows()[row])) == examples.labels()[row] ? 1 : 0)
                .average()
                .orElseThrow();
    }

    /** Checks the three scores of {@link #FIRST}, then the three of {@link #SECOND}. */
    public static void assertScores(TrainedClassifier trained, double tolerance, double... expected) {
        assertThat(trained.scores(FIRST)).containsExactly(Arrays.copyOfRange(expected, 0, 3), within(tolerance));
        assertThat(trained.scores(SECOND)).containsExactly(Arrays.copyOfRange(expected, 3, 6), within(tolerance));
    }

    private static List<String> names(String prefix, int count) {
        return IntStream.range(0, count).mapToObj(i -> prefix + i).toList();
    }
}
