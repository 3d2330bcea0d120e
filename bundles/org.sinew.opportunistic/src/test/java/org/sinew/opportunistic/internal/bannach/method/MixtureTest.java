package org.sinew.opportunistic.internal.bannach.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MixtureTest {

    @Test
    void withAllAnswersItIsAGaussianForEachClass() {
        Mixture mixture = Mixture.fit(Line.rows(-1, 1, 1, 3), new int[] {0, 0, 2, 2}, 3);

        // Means of 0 and 2, each with a variance of (2 + 0.01) / 3.
        double odds = Math.exp(-4 / (2 * 0.67));
        assertThat(mixture.scores(new double[] {0}))
                .containsExactly(new double[] {1 / (1 + odds), 0, odds / (1 + odds)}, within(1e-12));
    }

    @Test
    void unlabelledRowsMoveTheBoundaryIntoTheGap() {
        // Rows from 0 to 0.3 and from 0.7 to 1. The two answers alone would put the boundary at 0.35.
        double[][] rows = Line.rows(IntStream.rangeClosed(0, 100)
                .filter(i -> i <= 30 || i >= 70)
                .mapToDouble(i -> i / 100.0)
                .toArray());
        int[] answers = IntStream.range(0, 62)
                .map(i -> i == 0 ? 0 : i == 31 ? 1 : Sample.UNKNOWN)
                .toArray();

        Mixture mixture = Mixture.read(Mixture.fit(rows, answers, 2).state(), 1, 2);

        assertThat(mixture.scores(new double[] {0.5})[0]).isCloseTo(0.5, within(0.01));
    }

    @Test
    void theCovarianceFollowsTheSlantOfAClass() {
        double[][] rows = {{0, 0}, {1, 1}, {2, 2}, {4, 3}, {5, 4}, {6, 5}};

        // (4, 4) is nearer to the second class, but on the line of the first.
        assertThat(Mixture.fit(rows, new int[] {0, 0, 0, 1, 1, 1}, 2).scores(new double[] {4, 4})[0])
                .isGreaterThan(0.99);
    }

    @Test
    void aValueFarOutOfRangeStillGetsScores() {
        assertThat(Mixture.fit(Line.rows(0, 1), new int[] {0, 1}, 2).scores(new double[] {1e300}))
                .containsExactly(0.5, 0.5);
    }
}
