package org.sinew.classifiers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.sinew.api.BadInputException;

class ScalingTest {
    @Test
    void standardisesByTheTrainingRowsAndLeavesOutWhatDoesNotVary() {
        // Mean 5 and standard deviation 2. The last feature differs by rounding alone.
        double[][] rows = {{7, 3, 0.3}, {7, 7, 0.1 + 0.2}};
        Scaling scaling = Scaling.learn(Toy.examples(rows, 0, 1), true);
        assertThat(scaling.apply(new double[] {100, 11, 100})).containsExactly(3);
    }

    @Test
    void aLargeOffsetCostsNoPrecision() {
        Scaling scaling = Scaling.learn(Toy.examples(Toy.column(1e12 + 3, 1e12 + 7), 0, 1), true);
        assertThat(scaling.apply(new double[] {1e12 + 11})).containsExactly(3);
    }

    @Test
    void withoutStandardisingValuesStayAsTheyAre() {
        assertThat(Scaling.learn(Toy.FIFTEEN, false).apply(Toy.FIRST)).containsExactly(Toy.FIRST);
    }

    @Test
    void aTablePastTheLimitIsRefused() {
        assertThatThrownBy(() -> Vectors.checkTable(5_000_000, 600))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("the limit is 250000000 values");
    }
}
