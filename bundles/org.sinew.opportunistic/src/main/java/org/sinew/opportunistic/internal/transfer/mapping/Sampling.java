package org.sinew.opportunistic.internal.transfer.mapping;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Block;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Span;
import org.sinew.api.data.Window;

/** Turns windows into evenly spaced values of each channel, and back. */
public final class Sampling {
    private static final int MOST_SAMPLES = 1 << 20;

    private Sampling() {}

    /** The times at a signal's rate within a window's span, in step with its first sample. */
    public static long[] grid(Window window, Schema.Signal signal) {
        Span span = window.span();
        long period = signal.periodNanos();
        long[] own = window.samples().times();
        long first = span.start() + (own.length == 0 ? 0 : Math.floorMod(own[0] - span.start(), period));
        long count = Math.max(1, (span.end() - first + period - 1) / period);
        if (count > MOST_SAMPLES) {
            throw new BadInputException(
                    "a mapping takes windows of at most " + MOST_SAMPLES + " samples, not " + count);
        }
        return LongStream.range(0, count).map(i -> first + i * period).toArray();
    }

    /** Each channel at those times, by linear interpolation; empty if one lacks over half of its samples. */
    public static Optional<double[][]> at(long[] times, Window window, Schema.Signal signal) {
        Block block = window.samples();
        double expected = (double) (window.span().end() - window.span().start()) / signal.periodNanos();
        double[][] values = new double[block.channels().length][];
        for (int c = 0; c < values.length; c++) {
            double[] channel = block.channel(c);
            int[] present = IntStream.range(0, channel.length)
                    .filter(i -> Double.isFinite(channel[i]))
                    .toArray();
            if (present.length == 0 || 2 * present.length < expected) {
                return Optional.empty();
            }
            values[c] = interpolate(times, block.times(), channel, present);
        }
        return Optional.of(values);
    }

    private static double[] interpolate(long[] times, long[] own, double[] channel, int[] present) {
        double[] values = new double[times.length];
        int at = 0;
        for (int t = 0; t < times.length; t++) {
            while (at + 1 < present.length && own[present[at + 1]] <= times[t]) {
                at++;
            }
            int before = present[at];
            values[t] = channel[before];
            if (at + 1 < present.length && times[t] > own[before]) {
                int after = present[at + 1];
                values[t] += (channel[after] - channel[before]) * (times[t] - own[before]) / (own[after] - own[before]);
            }
        }
        return values;
    }
}
