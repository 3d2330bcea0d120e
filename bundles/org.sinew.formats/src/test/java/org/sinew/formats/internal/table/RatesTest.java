package org.sinew.formats.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RatesTest {
    private static double estimate(IntStream rows, IntToDoubleFunction clock) {
        double[] times = rows.mapToDouble(clock).toArray();
        return Rates.estimate(IntStream.range(1, times.length)
                        .mapToDouble(i -> times[i] - times[i - 1])
                        .toArray())
                .orElseThrow();
    }

    private static double toMilliseconds(double seconds) {
        return Math.rint(seconds * 1000) / 1000;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 12.5, 30, 32, 51.2, 60, 102.4, 128, 256, 400, 512, 800, 1000, 1600, 3200})
    void roundingToMillisecondsDoesNotShow(double rate) {
        assertThat(estimate(IntStream.range(0, 2000), i -> toMilliseconds(7.0003 + i / rate)))
                .isEqualTo(rate);
    }

    @Test
    void aShortFileGetsTheSameRateAsALongOne() {
        assertThat(estimate(IntStream.range(0, 12), i -> toMilliseconds(i / 30.0)))
                .isEqualTo(30);
    }

    @Property(seed = "1")
    void jitterLostSamplesAndHolesDoNotShow(@ForAll long seed, @ForAll @IntRange(min = 10, max = 200) int rate) {
        Random random = new Random(seed);
        IntStream kept =
                IntStream.range(0, 2000).filter(i -> random.nextInt(20) > 0).map(i -> i + i / 700 * 5000);
        assertThat(estimate(kept, i -> (i + 0.2 * random.nextDouble()) / rate)).isEqualTo(rate);
    }

    @Property(seed = "2")
    void heavyJitterIsNotTakenForHoles(@ForAll long seed) {
        Random random = new Random(seed);
        assertThat(estimate(IntStream.range(0, 2000), i -> (i + 0.9 * random.nextDouble()) / 50))
                .isEqualTo(50);
    }

    @Test
    void samplesThatArriveInBurstsGiveTheirMeanRate() {
        assertThat(estimate(IntStream.range(0, 2000), i -> i / 5 * 0.1 + i % 5 * 0.001))
                .isEqualTo(50);
    }

    @Test
    void aRareRepeatedRowDoesNotShow() {
        assertThat(estimate(IntStream.range(0, 2000), i -> (i - i / 300) / 100.0))
                .isEqualTo(100);
    }
}
