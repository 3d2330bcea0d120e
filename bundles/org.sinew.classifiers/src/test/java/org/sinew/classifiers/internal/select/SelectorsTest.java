package org.sinew.classifiers.internal.select;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sinew.api.Part;
import org.sinew.api.decision.Classifier;
import org.sinew.api.feature.Examples;
import org.sinew.classifiers.internal.forest.RandomForest;
import org.sinew.testkit.TestContext;

class SelectorsTest {
    /** Columns: constant, noise, tells a, twice that, tells b, nearly constant. */
    private static Examples examples() {
        Random random = new Random(1);
        int[] labels = IntStream.range(0, 90).map(row -> row % 3).toArray();
        double[][] rows = IntStream.range(0, 90)
                .mapToObj(row -> {
                    double first = (labels[row] == 0 ? 5 : 0) + random.nextGaussian();
                    return new double[] {
                        7,
                        random.nextGaussian(),
                        first,
                        -2 * first,
                        (labels[row] == 1 ? 5 : 0) + random.nextGaussian(),
                        row == 0 ? 1 : 0
                    };
                })
                .toArray(double[][]::new);
        return new Examples(List.of("0", "1", "2", "3", "4", "5"), List.of("a", "b", "c"), rows, labels);
    }

    @Test
    void constantsAreDropped() {
        assertThat(new ZeroVariance().select(examples(), TestContext.of(new ZeroVariance.Parameters(1))))
                .containsExactly(1, 2, 3, 4, 5);
        assertThat(new ZeroVariance().select(examples(), TestContext.of(new ZeroVariance.Parameters(0.95))))
                .containsExactly(1, 2, 3, 4);
    }

    @Test
    void oneOfTwoCorrelatedFeaturesIsKept() {
        assertThat(new Correlation().select(examples(), TestContext.of(new Correlation.Parameters(0.95))))
                .containsExactly(1, 2, 4, 5);
    }

    @Test
    void eachClassPicksItsBestFeature() {
        assertThat(new RocRanking().select(examples(), TestContext.of(new RocRanking.Parameters(2))))
                .containsExactly(2, 4);
    }

    @Test
    void areasCountTiesAsHalf() {
        // Of class 1's six pairs, five are won and one is tied.
        assertThat(RocRanking.areas(new double[] {1, 2, 3, 3, 4}, new int[] {0, 0, 0, 1, 1}, 2))
                .containsExactly(0.5 / 6, 5.5 / 6);
    }

    @Test
    void eliminationKeepsWhatTheForestNeeds() {
        Part<Classifier> forest = new Part<>(
                new RandomForest(),
                TestContext.of(new RandomForest.Parameters(30, OptionalInt.empty(), 1, OptionalInt.empty())));
        assertThat(new RecursiveElimination()
                        .select(examples(), TestContext.of(new RecursiveElimination.Parameters(0.5, 0.2, forest))))
                .containsExactly(2, 3, 4);
    }
}
