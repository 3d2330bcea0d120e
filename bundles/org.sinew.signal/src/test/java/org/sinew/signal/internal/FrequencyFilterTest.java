package org.sinew.signal.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sinew.signal.internal.Signals.NAN;
import static org.sinew.signal.internal.Signals.apply;
import static org.sinew.signal.internal.Signals.series;
import static org.sinew.signal.internal.Signals.values;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Block;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Filtering;
import org.sinew.testkit.Blocks;
import org.sinew.testkit.TestContext;

class FrequencyFilterTest {
    private static final Schema.Signal INPUT = Signals.signal(50, "a");

    private static Filtering filter(String kind, int order) {
        return switch (kind) {
            case "low" -> new LowPass().plan(INPUT, TestContext.of(new LowPass.Parameters(5, order, List.of())));
            case "high" -> new HighPass().plan(INPUT, TestContext.of(new HighPass.Parameters(0.5, order, List.of())));
            case "band" -> new BandPass().plan(INPUT, TestContext.of(new BandPass.Parameters(1, 8, order, List.of())));
            default -> new Notch().plan(INPUT, TestContext.of(new Notch.Parameters(13.5, 5, List.of())));
        };
    }

    private static double[] lowPassed(double[] values) {
        return apply(filter("low", 4), Blocks.even(50, values)).channel(0);
    }

    /** From scipy.signal: butter or iirnotch, then sosfilt(sos, x, zi=sosfilt_zi(sos) * x[0]). */
    @ParameterizedTest
    @CsvSource({
        "low, 1, 10.2685789238, 11.4701793942, 10.2716030631, 10.8887072648",
        "low, 4, 10.3091851586, 11.1063848193, 9.89824623932, 11.984316194",
        "low, 5, 10.3097833694, 10.7531153533, 9.88238309918, 12.0042809544",
        "low, 16, 10.3099999999, 10.309986322, 11.584541337, 9.66296701391",
        "high, 1, -0.163755806932, 1.92599409555, -0.0767573740605, 0.0365837659913",
        "high, 4, -0.155587660439, 1.43905481637, 0.193036127173, -0.333156775985",
        "high, 5, -0.152571624305, 1.29221206143, 0.256752154908, -0.462012613665",
        "high, 16, -0.122576389594, 0.537842040174, 0.863289722057, -0.680654089311",
        "band, 1, -0.0540467821041, 0.720117378033, 0.0569314731702, -0.518347204981",
        "band, 4, -0.0025042675651, 0.849763612215, -0.242952912275, -0.181534534337",
        "band, 5, -0.000883765977874, 0.721686645802, 0.0964310361838, -0.410292871433",
        "band, 16, -8.9689291921e-09, 0.000101625352279, 1.00516506416, -0.672966995387",
        "notch, 2, 10.1657985708, 12.074119848, 10.6075217034, 10.6778614263"
    })
    void matchesScipy(String kind, int order, double at1, double at7, double at60, double at199) {
        double[] y =
                apply(filter(kind, order), Blocks.even(50, Signals.reference())).channel(0);
        assertThat(values(y[1], y[7], y[60], y[199])).containsExactly(values(at1, at7, at60, at199), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"low, 9.81", "high, 0", "band, 0", "notch, 9.81"})
    void aConstantCausesNoTransient(String kind, double expected) {
        assertThat(apply(filter(kind, 4), Blocks.even(50, series(50, i -> 9.81)))
                        .channel(0))
                .containsOnly(expected);
    }

    @Test
    void aFewLostSamplesOfARampChangeNothingThatFollows() {
        double[] ramp = series(60, i -> i);
        double[] expected = Arrays.copyOfRange(lowPassed(ramp), 23, 60);
        double[] withNan = lowPassed(series(60, i -> i >= 20 && i < 23 ? NAN : i));
        Block all = Blocks.even(50, ramp);
        Block withHole = apply(filter("low", 4), all.slice(0, 20), all.slice(23, 60));
        assertThat(withNan[21]).isNaN();
        assertThat(Arrays.copyOfRange(withNan, 23, 60)).containsExactly(expected, within(1e-12));
        assertThat(withHole.slice(20, 57).channel(0)).containsExactly(expected, within(1e-12));
    }

    @Test
    void afterALongHoleTheFilterStartsAfresh() {
        Block before = Blocks.even(50, series(10, i -> 100 * i));
        Block after = Signals.shifted(Blocks.even(50, Signals.reference()), Signals.YEAR);
        assertThat(apply(filter("low", 4), before, after).slice(10, 210).channel(0))
                .isEqualTo(lowPassed(Signals.reference()));
    }

    @Test
    void anInfiniteValueCountsAsMissing() {
        assertThat(lowPassed(values(1, Double.POSITIVE_INFINITY, 1))).isEqualTo(values(1, NAN, 1));
    }

    @Test
    void frequenciesAreCheckedAgainstTheRate() {
        assertThatThrownBy(() -> new LowPass().plan(INPUT, TestContext.of(new LowPass.Parameters(25, 4, List.of()))))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("'cutoff' is 25 Hz, but a signal at 50 Hz holds only frequencies below 25 Hz");
        assertThatThrownBy(() -> new Notch().plan(INPUT, TestContext.of(new Notch.Parameters(0, 4, List.of()))))
                .hasMessage("'frequency' is 0 Hz, but must be at least 0.00005 Hz for a signal at 50 Hz");
        assertThatThrownBy(() -> new BandPass.Parameters(5, 2, 4, List.of()))
                .hasMessageContaining("must be below 'high'");
    }

    @Test
    void channelsThatAreNotChosenAreNeitherFilteredNorChecked() {
        TestContext context = TestContext.of(new HighPass.Parameters(5, 4, List.of("acc")));
        Block input = Blocks.even(50, values(1, 1), values(2, 2));
        assertThat(apply(new HighPass().plan(Signals.signal(50, "gyro/x", "acc/x"), context), input)
                        .channels())
                .isEqualTo(new double[][] {{1, 1}, {0, 0}});
        assertThat(context.warnings()).isEmpty();
        assertThat(apply(new HighPass().plan(Signals.signal(1, "pulse", "heat"), context), input)
                        .channels())
                .isEqualTo(input.channels());
        assertThat(context.warnings()).singleElement().asString().contains("no channel matches acc");
    }
}
