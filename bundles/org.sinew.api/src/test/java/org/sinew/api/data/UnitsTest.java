package org.sinew.api.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
    @ParameterizedTest
    @CsvSource({"acc, M/S², m/s^2", "acc, G, g", "mag, G, gauss", "mag, µT, uT", "gyro, °/s, deg/s", "hr, BPM, BPM"})
    void spellingsBecomeOne(String quantity, String spelling, String canonical) {
        assertThat(Units.canonical(quantity, spelling)).isEqualTo(canonical);
    }

    @ParameterizedTest
    @CsvSource({"g, m/s^2, 9.80665", "mg, g, 0.001", "rad/s, deg/s, 57.29577951308232", "gauss, uT, 100", "BPM, BPM, 1"
    })
    void factorsAreTheTextbookOnes(String from, String to, double factor) {
        assertThat(Units.factor(from, to).orElseThrow()).isCloseTo(factor, within(1e-12));
    }

    @Test
    void differentKindsDoNotConvert() {
        assertThat(Units.factor("g", "rad/s")).isEmpty();
        assertThat(Units.factor("", "g")).isEmpty();
    }
}
