package org.sinew.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationsTest {
    @ParameterizedTest
    @CsvSource({"500ms, PT0.5S", "2.5 S, PT2.5S", ".25, PT0.25S", "3min, PT3M", "7d, PT168H"})
    void readsTheUsualSpellings(String text, Duration expected) {
        assertThat(Durations.parse(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "s", "2,5s", "5 parsecs", "999999999d"})
    void refusesTheRest(String text) {
        assertThatThrownBy(() -> Durations.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'" + text + "'");
    }

    @Property(seed = "1")
    void secondsAreExact(@ForAll long nanos) {
        assertThat(Durations.parse(Durations.seconds(nanos)).toNanos()).isEqualTo(nanos);
    }
}
