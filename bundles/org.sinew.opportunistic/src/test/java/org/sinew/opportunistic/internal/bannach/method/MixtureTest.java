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
        assertThat(mixture.scores(new double[] {0})).containsExactly(new double[] {1 / (1 + odds), 0, odds / (1 + odds)}, within(1e-12));
    }

    @Test
    void unlabelledRowsTeachItTheSlantOfEachClass() {
        // Two parallel diagonals, answered at opposite ends: by the answers alone, the far end of each is the other's.
        double[][] rows = IntStream.range(0, 82).mapToObj(i -> new double[] {(i >> 1) / 40.0, (i >> 1) / 40.0 + 0.5 * (i % 2)}).toArray(double[][]::new);
        int[] answers = IntStream.range(0, 82).map(i -> i == 30 || i == 51 ? i % 2 : Sample.UNKNOWN).toArray();
        answers[20] = 0;
        answers[61] = 1;

        Mixture mixture = Mixture.read(Mixture.fit(rows, answers, 2).state(), 2, 2);

        assertThat(mixture.scores(new double[] {1, 1})[0]).isGreaterThan(0.99);
        assertThat(mixture.scores(new double[] {0, 0.5})[1]).isGreaterThan(0.99);
    }

    @Test
    void aValueFarOutOfRangeStillGetsScores() {
        assertThat(Mixture.fit(Line.rows(0, 1), new int[] {0, 1}, 2).scores(new double[] {1e300})).containsExactly(0.5, 0.5);
    }
}
