package org.sinew.robust.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeatingTest {
    @Test
    void clearEvidenceMovesSensorsAndSlightEvidenceDoesNot() {
        assertThat(Seating.of(new double[][] {{-4, 0, -4}, {0, -4, -4}, {-4, -4, 0}}))
                .containsExactly(1, 0, 2);
        assertThat(Seating.of(new double[][] {{-4, 0, -4}, {-4, -4, 0}, {0, -4, -4}}))
                .containsExactly(1, 2, 0);
        assertThat(Seating.of(new double[][] {{-1.2, -0.4}, {-0.4, -1.2}})).containsExactly(0, 1);
    }

    @Test
    void sensorMayTakeThePlaceOfOneThatIsAbsentButNotOfOneThatIsAtHome() {
        assertThat(Seating.of(new double[][] {{-4, 0}, {0, 0}})).containsExactly(1, 0);
        assertThat(Seating.of(new double[][] {{-4, 0}, {-4, 0}})).containsExactly(0, 1);
    }

    @Test
    void poseTurnsAsAVectorAndACovarianceDo() {
        double[][] quarterAboutZ = {{0, -1, 0}, {1, 0, 0}, {0, 0, 1}};

        assertThat(Placer.turned(
                        new double[] {1, 0, 0, 1, 2, 3, 4, 5, 6, 9}, new int[] {0}, new int[] {3}, quarterAboutZ))
                .containsExactly(new double[] {0, 1, 0, 4, -2, -5, 1, 3, 6, 9}, within(1e-12));
    }

    @Test
    void witnessLosesCreditWhileItDissentsAndRegainsIt() {
        Witness witness = new Witness(1);
        IntStream.range(0, 30).forEach(window -> witness.compare(0.5, 5));
        assertThat(witness.credit()).isZero();

        IntStream.range(0, 5).forEach(window -> witness.compare(0, 5));
        assertThat(witness.credit()).isEqualTo(1);
    }
}
