package org.sinew.classifiers.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.api.BadInputException;
import org.sinew.api.State;
import org.sinew.classifiers.internal.Shape;

class TreeTest {
    private static final Shape SHAPE = new Shape(1, new int[] {1, 1});

    @Test
    void leavesCanBeRewrittenWithFractionalCounts() {
        double[] shares = new double[2];
        new Tree(fiveNodes(new int[] {1, 3, -1, -1, -1}, new int[] {2, 4, -1, -1, -1}), SHAPE)
                .addShares(new double[] {0}, shares);
        assertThat(shares).containsExactly(0.25, 0.75);
    }

    @ParameterizedTest
    @CsvSource({"0, 4", "1, 4", "2, 4", "3, 3", "3, 5", "3, -1"})
    void childrenThatLoopAreSharedOrAreMissingAreRefused(int left, int right) {
        State state = fiveNodes(new int[] {1, left, -1, -1, -1}, new int[] {2, right, -1, -1, -1});
        assertThatThrownBy(() -> new Tree(state, SHAPE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("damaged");
    }

    @Test
    void aTreeTooDeepForRecursionIsRestoredAndApplied() {
        TreeBuilder builder = new TreeBuilder();
        int parent = TreeBuilder.NO_PARENT;
        for (int depth = 0; depth < 200_000; depth++) {
            parent = builder.split(parent, 0, depth);
            builder.leaf(parent);
            builder.count(0, 1);
        }
        builder.leaf(parent);
        builder.count(1, 1);
        double[] shares = new double[2];
        new Tree(builder.build(), SHAPE).addShares(new double[] {1e6}, shares);
        assertThat(shares).containsExactly(0, 1);
    }

    @Test
    void aThresholdPartsEvenNeighbouringNumbers() {
        for (double lower :
                new double[] {-Double.MAX_VALUE, -Double.MIN_VALUE, 0, Double.MIN_VALUE, 1, Math.nextUp(1.0)}) {
            assertThat(Tree.between(lower, Math.nextUp(lower))).isEqualTo(lower);
        }
        assertThat(Tree.between(-Double.MAX_VALUE, Double.MAX_VALUE)).isZero();
    }

    private static State fiveNodes(int[] left, int[] right) {
        return State.builder()
                .ints("split-features", 0, 0, -1, -1, -1)
                .doubles("thresholds", 1, 0, 0, 0, 0)
                .ints("left", left)
                .ints("right", right)
                .ints("count-starts", 0, 0, 0, 1, 3, 4)
                .ints("count-classes", 0, 0, 1, 1)
                .doubles("counts", 1, 0.5, 1.5, 1)
                .build();
    }
}
