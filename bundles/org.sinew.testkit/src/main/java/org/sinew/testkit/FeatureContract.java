package org.sinew.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.feature.ChannelFeature;
import org.sinew.api.feature.Extraction;
import org.sinew.api.feature.FeatureExtractor;

/**
 * The promises of a {@link FeatureExtractor} or {@link ChannelFeature}. Whether its values are right is for tests of
 * its own.
 */
public abstract class FeatureContract extends ComponentContract<FeatureExtractor> {
    private static final int LENGTH = 32;
    private static final int MARGIN = 3;
    private static final double UNWRITTEN = -123456.789;

    protected FeatureContract() {}

    /** The signal that it is tried on: by default an accelerometer at 50 Hz. */
    protected Schema.Signal signal() {
        return new Schema.Signal(Channel.xyz(Channel.ACCELERATION, "m/s^2"), 50);
    }

    @Test
    public void hasDistinctNamesThatDoNotDependOnTheRate() {
        List<String> names = plan().names();
        assertFalse(names.isEmpty() || names.contains(""), "it must name its features");
        assertEquals(names.size(), Set.copyOf(names).size(), "the number of different names in " + names);
        Schema.Signal faster = new Schema.Signal(signal().channels(), 2 * signal().rateHz());
        assertEquals(names, component().plan(faster, context()).names(), "the names at twice the rate");
    }

    @Test
    public void givesNumbersForAnOrdinaryWindow() {
        double[] values = compute(plan(), noise(1, 8 * LENGTH), "noise");
        assertTrue(DoubleStream.of(values).allMatch(Double::isFinite), "noise gives " + Arrays.toString(values));
    }

    @Test
    public void handlesConstantChannels() {
        compute(plan(), channels(LENGTH, (c, i) -> 0), "zeros");
        compute(plan(), channels(LENGTH, (c, i) -> 9.81), "a constant");
    }

    @Test
    public void handlesVeryShortWindows() {
        for (int length = 0; length <= 3; length++) {
            compute(plan(), noise(1, length), length + " samples");
        }
    }

    @Test
    public void handlesMissingValues() {
        double none = Double.NaN;
        compute(
                plan(),
                channels(LENGTH, (c, i) -> (i + c) % 3 == 0 ? none : Math.sin(i + c)),
                "every third value missing");
        compute(plan(), channels(LENGTH, (c, i) -> i == c ? 1.5 : none), "one value in each channel");
        compute(plan(), channels(LENGTH, (c, i) -> c == 0 ? none : Math.sin(i + c)), "one channel missing");
        compute(plan(), channels(LENGTH, (c, i) -> none), "all values missing");
    }

    @Test
    public void doesNotDependOnEarlierWindows() {
        Extraction extraction = plan();
        double[] first = compute(extraction, noise(1, LENGTH), "noise");
        compute(extraction, noise(2, 2 * LENGTH), "noise");
        assertArrayEquals(first, compute(extraction, noise(1, LENGTH), "noise"), "the same window after another");
    }

    @Test
    public void doesNotDependOnWhatTheArrayHeld() {
        Extraction extraction = plan();
        double[] overZeros = new double[extraction.names().size()];
        extraction.formula().compute(TestWindow.of(signal().rateHz(), noise(1, LENGTH)), overZeros, 0);
        assertArrayEquals(
                overZeros,
                compute(extraction, noise(1, LENGTH), "noise"),
                "the values in an array that was used before");
    }

    @Test
    public void canBeUsedByManyThreads() throws InterruptedException {
        Extraction extraction = plan();
        assertSameOnManyThreads(5, seed -> compute(extraction, noise(seed, LENGTH), "noise"));
    }

    private Extraction plan() {
        return component().plan(signal(), context());
    }

    /** Also checks what must hold for any window. */
    private double[] compute(Extraction extraction, double[][] channels, String what) {
        int count = extraction.names().size();
        double[] values = new double[count + 2 * MARGIN];
        Arrays.fill(values, UNWRITTEN);
        TestWindow window = TestWindow.of(
                signal().rateHz(), Stream.of(channels).map(double[]::clone).toArray(double[][]::new));
        assertDoesNotThrow(() -> extraction.formula().compute(window, values, MARGIN), "a window with " + what);
        assertTrue(Arrays.deepEquals(channels, window.block().channels()), "it must not write to the window");
        for (int i = 0; i < values.length; i++) {
            if (i < MARGIN || i >= MARGIN + count) {
                assertEquals(UNWRITTEN, values[i], "it must write only its own values, from the offset on");
            } else if (values[i] == UNWRITTEN || Double.isInfinite(values[i])) {
                throw new AssertionError(extraction.names().get(i - MARGIN) + " is "
                        + (values[i] == UNWRITTEN ? "not written" : "infinite") + " for a window with " + what
                        + "; give NaN where there is no value");
            }
        }
        return Arrays.copyOfRange(values, MARGIN, MARGIN + count);
    }

    private double[][] noise(int seed, int length) {
        SplittableRandom random = new SplittableRandom(seed);
        return channels(length, (c, i) -> c + random.nextGaussian());
    }

    private interface Values {
        double at(int channel, int sample);
    }

    private double[][] channels(int length, Values values) {
        return IntStream.range(0, signal().channels().size())
                .mapToObj(c -> IntStream.range(0, length)
                        .mapToDouble(i -> values.at(c, i))
                        .toArray())
                .toArray(double[][]::new);
    }
}
