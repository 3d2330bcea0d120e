package org.sinew.signal.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sinew.signal.internal.Signals.EPOCH;
import static org.sinew.signal.internal.Signals.NAN;
import static org.sinew.signal.internal.Signals.SECOND;
import static org.sinew.signal.internal.Signals.YEAR;
import static org.sinew.signal.internal.Signals.apply;
import static org.sinew.signal.internal.Signals.millis;
import static org.sinew.signal.internal.Signals.series;
import static org.sinew.signal.internal.Signals.values;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Block;
import org.sinew.api.signal.Filtering;
import org.sinew.testkit.Blocks;
import org.sinew.testkit.TestContext;

class ResampleTest {
    private static Filtering resample(double from, double to) {
        return new Resample()
                .plan(Signals.signal(from, "a"), TestContext.of(new Resample.Parameters(to, Duration.ofSeconds(2))));
    }

    @Test
    void unevenSamplesAreJoinedByLines() {
        Block output = apply(resample(10, 10), new Block(millis(50, 150, 175, 300), new double[][] {{0, 10, 20, 70}}));
        assertThat(output.times()).isEqualTo(millis(100, 200, 300));
        assertThat(output.channel(0)).containsExactly(values(5, 30, 70), within(1e-12));
    }

    @Test
    void goingDownMatchesScipy() {
        // np.convolve(np.pad(x, 40, "edge"), scipy.signal.firwin(81, 10, fs=100), "valid")[::4]
        double[] y =
                apply(resample(100, 25), Blocks.even(100, Signals.reference())).channel(0);
        assertThat(values(y[0], y[3], y[25], y[49]))
                .containsExactly(values(10.3906609336, 10.2982357202, 9.2809993286, 11.6360223256), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"100, 25, 22", "50, 30, 18", "128, 20, 11"})
    void goingDownRemovesWhatWouldAliasAndShiftsNothing(double from, double to, double tone) {
        double[] x = series(
                (int) from * 10, i -> Math.sin(2 * Math.PI * i / from) + Math.sin(2 * Math.PI * tone * i / from));
        double[] y = apply(resample(from, to), Blocks.even(from, x)).channel(0);
        for (int i = 10; i < y.length - 10; i++) {
            assertThat(y[i]).isCloseTo(Math.sin(2 * Math.PI * i / to), within(0.01));
        }
    }

    @ParameterizedTest
    @CsvSource({"25, 100", "25, 30", "25, 25", "30, 60", "100, 30", "25, 10", "25, 1", "1, 1000"})
    void fiveSecondsOfAConstantStayFiveSecondsOfThatConstant(int from, int to) {
        Block output = apply(resample(from, to), Blocks.even(from, series(5 * from, i -> 9.81)));
        assertThat(output.channel(0)).hasSize(5 * to).containsOnly(9.81);
        assertThat(output.times()).isEqualTo(Blocks.even(to, output.channel(0)).times());
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 300})
    void aJumpOfYearsIsNotBridgedAndTheGridStaysExact(int to) {
        Block before = Blocks.even(100, series(100, i -> 1));
        Block after = Signals.shifted(Blocks.even(100, series(100, i -> 5)), 50 * YEAR);
        Block output = apply(resample(100, to), before, after);
        assertThat(output.size()).isEqualTo(2 * to);
        assertThat(output.slice(0, to).channel(0)).containsOnly(1);
        assertThat(output.slice(to, 2 * to).channel(0)).containsOnly(5);
        assertThat(output.slice(to, 2 * to).times())
                .isEqualTo(Signals.shifted(output.slice(0, to), 50 * YEAR).times());
    }

    @Test
    void theGridIsLaidFromTheOrigin() {
        for (long origin : new long[] {EPOCH + 7, -EPOCH - 7}) {
            List<Block> output = new ArrayList<>();
            resample(1, 1)
                    .starter()
                    .start(origin, output::add)
                    .accept(Signals.shifted(Blocks.even(1, values(0, 2, 4)), origin + SECOND / 2));
            assertThat(Blocks.join(output).times()).containsExactly(origin + SECOND, origin + 2 * SECOND);
            assertThat(Blocks.join(output).channel(0)).containsExactly(1, 3);
        }
    }

    @Test
    void aMissingValueStaysWhereItWas() {
        assertThat(apply(resample(10, 20), Blocks.even(10, values(0, 2, NAN, 6)))
                        .channel(0))
                .isEqualTo(values(0, 1, 2, NAN, NAN, NAN, 6, 6));
        assertThat(apply(resample(20, 10), Blocks.even(20, values(3, NAN, 3, 3, NAN, 3, 3)))
                        .channel(0))
                .isEqualTo(values(3, 3, NAN, 3));
    }

    @Test
    void aSensorSlowerThanTheLongestGapIsStillJoinedUp() {
        assertThat(apply(resample(0.25, 0.5), Blocks.even(0.25, values(0, 4, 8)))
                        .channel(0))
                .containsExactly(0, 2, 4, 6, 8, 8);
    }

    @Test
    void anAbsurdChangeOfRateIsRefused() {
        assertThatThrownBy(() -> resample(1, 50_000))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("from 1 Hz to 50000 Hz");
    }
}
