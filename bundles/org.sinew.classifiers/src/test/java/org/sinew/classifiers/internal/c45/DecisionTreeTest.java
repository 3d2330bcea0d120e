package org.sinew.classifiers.internal.c45;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sinew.api.State;
import org.sinew.api.feature.Examples;
import org.sinew.classifiers.internal.Toy;
import org.sinew.classifiers.internal.c45.DecisionTree.Parameters;
import org.sinew.classifiers.internal.tree.Tree;
import org.sinew.testkit.TestContext;

class DecisionTreeTest {
    /** By hand: with no error in n rows, the limit is the rate p for which (1 - p)ⁿ is 0.25. */
    @Test
    void errorEstimatesAreQuinlans() {
        ErrorEstimate estimate = new ErrorEstimate(0.25);
        assertThat(estimate.of(6, 0) / 6).isCloseTo(0.206, within(5e-4));
        assertThat(estimate.of(9, 0) / 9).isCloseTo(0.143, within(5e-4));
        assertThat(estimate.of(1, 0)).isCloseTo(0.750, within(5e-4));
        // By hand with z = 0.6745: 16 (1.5 + 0.2275 + 0.6745 √(1.3594 + 0.1137)) / 16.455.
        assertThat(estimate.of(16, 1)).isCloseTo(2.476, within(1e-3));
    }

    @Test
    void leavesKeepTheirCountsAndThresholdsAreTrainingValues() {
        Examples examples = Toy.examples(Toy.column(1, 1, 1, 1, 1, 1, 9, 9, 9, 9), 0, 0, 0, 0, 0, 1, 1, 1, 1, 1);
        Parameters parameters = new Parameters(2, true, 0.25);
        State tree = tree(examples, parameters);
        assertThat(tree.doubles("thresholds")[0]).isEqualTo(1);
        assertThat(tree.ints("count-starts")).containsExactly(0, 0, 2, 3);
        assertThat(tree.ints("count-classes")).containsExactly(0, 1, 1);
        assertThat(tree.doubles("counts")).containsExactly(5, 1, 4);
        assertThat(Toy.train(new DecisionTree(), parameters, examples).scores(new double[] {0}))
                .containsExactly(5 / 6.0, 1 / 6.0);
    }

    /** By hand: 3:2 and 2:3 are expected to make 2 × 3.22 errors, and 5:5 makes 6.52, which is within 0.1. */
    @Test
    void aSplitThatHelpsTooLittleIsPruned() {
        Examples examples = Toy.examples(Toy.column(1, 1, 1, 1, 1, 2, 2, 2, 2, 2), 0, 0, 0, 1, 1, 0, 0, 1, 1, 1);
        assertThat(tree(examples, new Parameters(2, false, 0.25)).ints("left")).hasSize(3);
        assertThat(tree(examples, new Parameters(2, true, 0.25)).ints("left")).hasSize(1);
    }

    /** The trees of Weka 3.8's J48, as threshold tests and leaves with their rows. Both need subtree raising. */
    @Test
    void treesAreThoseOfJ48() {
        assertThat(text(randomTree(236, 60), 0))
                .isEqualTo("f3<=-1 (f1<=2 (f1<=1 (6) (3)) (4)) (f1<=-1 (f2<=0 (3) (4)) (f2<=-4 (f0<=-3 (2) (2)) (5)))");
        assertThat(text(randomTree(316, 60), 0)).isEqualTo("f2<=-3 (f4<=0 (f4<=-2 (4) (4)) (8)) (20)");
    }

    @Test
    void largerTreesHaveAsManyNodesAsThoseOfJ48() {
        assertThat(IntStream.range(0, 12).map(seed -> randomTree(seed, 600).ints("left").length))
                .containsExactly(9, 5, 81, 37, 69, 9, 33, 37, 55, 33, 51, 49);
    }

    @Test
    void aTreeOverAThousandDeepIsGrownOnASmallStack() throws Exception {
        int[] labels = IntStream.range(0, 30_000).map(row -> row / 25 % 2).toArray();
        Examples stripes = Toy.examples(
                Toy.column(IntStream.range(0, labels.length).asDoubleStream().toArray()), labels);
        CompletableFuture<State> grown = CompletableFuture.supplyAsync(
                () -> tree(stripes, new Parameters(2, true, 0.25)),
                task -> new Thread(null, task, "small stack", 1).start());
        State tree = grown.get();
        int[] depths = new int[tree.ints("left").length];
        for (int node = 0; node < depths.length; node++) {
            if (tree.ints("left")[node] > 0) {
                depths[tree.ints("left")[node]] = depths[node] + 1;
                depths[tree.ints("right")[node]] = depths[node] + 1;
            }
        }
        assertThat(Arrays.stream(depths).max().orElseThrow()).isEqualTo(1199);
    }

    private static State tree(Examples examples, Parameters parameters) {
        return new DecisionTree().train(examples, TestContext.of(parameters)).state("trees");
    }

    /** Each class is three overlapping clouds of whole numbers. */
    private static State randomTree(int seed, int extraRows) {
        Random random = new Random(seed);
        int features = 1 + random.nextInt(5);
        int classes = 2 + random.nextInt(4);
        double[][] rows = new double[20 + random.nextInt(extraRows)][features];
        int minLeafSize = 1 + random.nextInt(3);
        double[][] centres = new double[3 * classes][features];
        for (double[] centre : centres) {
            Arrays.setAll(centre, f -> random.nextGaussian() * 1.5);
        }
        int[] labels = IntStream.range(0, rows.length).map(row -> row % classes).toArray();
        for (int row = 0; row < rows.length; row++) {
            double[] centre = centres[3 * labels[row] + random.nextInt(3)];
            Arrays.setAll(rows[row], f -> Math.round((centre[f] + random.nextGaussian()) * (seed % 2 == 0 ? 3 : 100)));
        }
        return tree(Toy.examples(rows, labels), new Parameters(minLeafSize, true, 0.25));
    }

    private static String text(State tree, int node) {
        int feature = tree.ints("split-features")[node];
        if (feature == Tree.LEAF) {
            int[] starts = tree.ints("count-starts");
            return ""
                    + (int) Arrays.stream(tree.doubles("counts"), starts[node], starts[node + 1])
                            .sum();
        }
        return "f" + feature + "<=" + (int) tree.doubles("thresholds")[node] + " ("
                + text(tree, tree.ints("left")[node]) + ") (" + text(tree, tree.ints("right")[node]) + ")";
    }
}
