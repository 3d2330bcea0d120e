package org.sinew.opportunistic.internal.transfer.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The expected values are NumPy's, from lstsq, solve and polyfit. */
class EquationsTest {
    private final Equations line = Equations.of(new double[][] {{1, 0, 1}, {1, 1, 3}, {1, 2, 2}, {1, 3, 6}}, 2);

    @Test
    void aLineIsFittedByLeastSquares() {
        double[] solution = line.solve(Equations.NO_RIDGE)[0];

        assertThat(solution).containsExactly(new double[] {0.9, 1.4}, within(1e-9));
        assertThat(line.meanSquaredError(0, solution)).isCloseTo(4.2 / 4, within(1e-9));
        assertThat(line.mean(0)).isCloseTo(3, within(1e-9));
        assertThat(line.variance(0)).isCloseTo(3.5, within(1e-9));
        assertThat(line.predictedVariance(solution)).isCloseTo(1.4 * 1.4 * 1.25, within(1e-9));
    }

    @Test
    void aRidgeShrinksTheSlopeAndSparesTheIntercept() {
        assertThat(line.solve(0.5)[0]).containsExactly(new double[] {1.5, 1}, within(1e-9));
    }

    @Test
    void pooledProblemsAreWeightedLeastSquares() {
        Equations other = Equations.of(new double[][] {{1, 0, 0}, {1, 2, 1}}, 2);

        assertThat(Equations.pooled(List.of(line, other), part -> part == 0 ? 0.75 : 0.25)
                        .solve(Equations.NO_RIDGE)[0])
                .containsExactly(new double[] {0.51265823, 1.35443038}, within(1e-7));
    }

    @Test
    void repeatedColumnsShareTheirCoefficient() {
        Equations twins = Equations.of(new double[][] {{1, 1, 1, 4}, {1, 2, 2, 8}}, 3);

        assertThat(twins.solve(Equations.NO_RIDGE)[0]).containsExactly(new double[] {0, 2, 2}, within(1e-3));
    }
}
