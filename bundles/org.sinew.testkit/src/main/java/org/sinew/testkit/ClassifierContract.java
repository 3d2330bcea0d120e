package org.sinew.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sinew.api.BadInputException;
import org.sinew.api.State;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Span;
import org.sinew.api.decision.Classifier;
import org.sinew.api.decision.TrainedClassifier;
import org.sinew.api.feature.Examples;

/** The promises of a {@link Classifier}, on made-up clouds of points. */
public abstract class ClassifierContract extends ComponentContract<Classifier> {
    private static final int FEATURES = 4;

    protected ClassifierContract() {}

    @Test
    public void tellsDistantClassesApart() {
        for (int classes = 2; classes <= 3; classes++) {
            TrainedClassifier trained = trained(clouds(1, classes, 40));
            Examples unseen = clouds(2, classes, 20);
            long right = IntStream.range(0, unseen.size())
                    .filter(row -> Decision.best(new Span(0, 1), unseen.classes(), trained.scores(unseen.rows()[row]))
                            .activity()
                            .equals(unseen.classes().get(unseen.labels()[row])))
                    .count();
            assertTrue(
                    right >= 0.9 * unseen.size(),
                    "it got " + right + " of " + unseen.size() + " right, of classes ten deviations apart");
        }
    }

    @Test
    public void scoresSumToOneAlsoFarFromTheExamples() {
        TrainedClassifier trained = trained(clouds(1, 3, 20));
        for (double scale : new double[] {1, 0, -1e3, 1e9}) {
            for (double[] row : clouds(2, 3, 3).rows()) {
                assertShares(
                        trained.scores(
                                DoubleStream.of(row).map(value -> value * scale).toArray()),
                        3,
                        "scores");
            }
        }
    }

    @Test
    public void learnsFromAwkwardExamples() {
        Examples constantFeature = clouds(1, 3, 10);
        Stream.of(constantFeature.rows()).forEach(row -> row[1] = 7);
        Examples allAlike = clouds(1, 3, 10);
        Stream.of(allAlike.rows()).forEach(row -> Arrays.fill(row, 1));
        Map.of(
                        "a constant feature",
                        constantFeature,
                        "rows that are all alike",
                        allAlike,
                        "one row of each class",
                        clouds(1, 3, 1))
                .forEach((what, examples) -> {
                    TrainedClassifier trained = assertDoesNotThrow(() -> trained(examples), "learning from " + what);
                    assertShares(trained.scores(examples.rows()[0]), 3, "scores after " + what);
                    assertShares(trained.scores(new double[FEATURES]), 3, "scores after " + what);
                });
    }

    @Test
    public void sameExamplesAndSeedGiveTheSameState() {
        Classifier classifier = component();
        State first = classifier.train(clouds(1, 3, 20), context());
        classifier.train(clouds(2, 2, 10), context());
        assertEquals(
                first,
                classifier.train(clouds(1, 3, 20), context()),
                "take all chance from context.seed(), and keep nothing between calls");
    }

    @Test
    public void needsNothingButItsState() {
        Classifier classifier = component();
        State state = classifier.train(clouds(1, 3, 20), context());
        double[] row = clouds(2, 3, 1).rows()[0];
        double[] scores = classifier.restore(state, context()).scores(row).clone();
        classifier.train(clouds(3, 2, 10), context());
        assertArrayEquals(
                scores,
                component().restore(state, context()).scores(row),
                "the scores when another instance restores the state");
    }

    @Test
    public void refusesAStateThatIsNotItsOwn() {
        assertThrows(
                BadInputException.class,
                () -> component().restore(State.builder().ints("foreign", 1).build(), context()));
    }

    @Test
    public void leavesItsInputsUntouched() {
        Examples examples = clouds(1, 3, 20);
        Examples copy = clouds(1, 3, 20);
        TrainedClassifier trained = trained(examples);
        Stream.of(examples.rows()).forEach(trained::scores);
        assertArrayEquals(copy.rows(), examples.rows(), "it must not write to the rows, nor reorder them");
        assertArrayEquals(copy.labels(), examples.labels(), "it must not write to the labels");
    }

    @Test
    public void givesANewArrayEachTime() {
        TrainedClassifier trained = trained(clouds(1, 3, 20));
        double[] row = new double[FEATURES];
        assertNotSame(
                trained.scores(row),
                trained.scores(row),
                "decisions keep their scores, so each needs an array of its own");
    }

    @Test
    public void findingsAreShares() {
        TrainedClassifier trained = trained(clouds(1, 3, 20));
        trained.importances().ifPresent(importances -> assertShares(importances, FEATURES, "importances"));
        trained.outOfBagError()
                .ifPresent(error -> assertTrue(error >= 0 && error <= 1, "an out-of-bag error cannot be " + error));
    }

    @Test
    public void canBeUsedByManyThreads() throws InterruptedException {
        TrainedClassifier trained = trained(clouds(1, 3, 20));
        double[][] rows = clouds(2, 3, 3).rows();
        assertSameOnManyThreads(rows.length, row -> trained.scores(rows[row]).clone());
    }

    private TrainedClassifier trained(Examples examples) {
        Classifier classifier = component();
        return classifier.restore(classifier.train(examples, context()), context());
    }

    /** Class c lies ten deviations out along feature c. */
    private static Examples clouds(long seed, int classes, int rowsOfEach) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] labels = IntStream.range(0, classes * rowsOfEach)
                .map(row -> row % classes)
                .toArray();
        double[][] rows = IntStream.of(labels)
                .mapToObj(label -> IntStream.range(0, FEATURES)
                        .mapToDouble(f -> random.nextGaussian() + (f == label ? 10 : 0))
                        .toArray())
                .toArray(double[][]::new);
        return new Examples(
                List.of("acc_x.mean", "acc_y.mean", "acc_z.mean", "acc_x.max"),
                List.of("run", "sit", "walk").subList(0, classes),
                rows,
                labels);
    }
}
