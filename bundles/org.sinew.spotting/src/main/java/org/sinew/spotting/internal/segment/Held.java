package org.sinew.spotting.internal.segment;

import java.time.Duration;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sinew.api.data.Block;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Span;
import org.sinew.api.data.Window;

/** The samples of a segment in the making. */
final class Held {
    static final int MOST = 2_000_000;

    private final long period;
    private final Consumer<Window> next;
    private final double[][] channels;
    private long[] times = new long[64];
    private int size;

    Held(Schema.Signal signal, Consumer<Window> next) {
        this.next = next;
        period = signal.periodNanos();
        channels = new double[signal.channels().size()][times.length];
    }

    int size() {
        return size;
    }

    long time(int row) {
        return times[row];
    }

    double value(int channel, int row) {
        return channels[channel][row];
    }

    /** Whether the segment would, with a sample at this time, be longer than it may be. */
    boolean isFull(long time, Duration longest) {
        return size > 0 && (time - times[0] >= longest.toNanos() || size == MOST);
    }

    void add(Block block, int row) {
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            Arrays.setAll(channels, c -> Arrays.copyOf(channels[c], 2 * size));
        }
        for (int c = 0; c < channels.length; c++) {
            channels[c][size] = block.channel(c)[row];
        }
        times[size++] = block.times()[row];
    }

    /** Passes the first rows on as a window, if they last long enough, and drops them. */
    void cut(int count, Duration shortest) {
        if (count > 0) {
            long end = count < size ? Math.min(times[count], times[count - 1] + 2 * period) : times[count - 1] + period;
            if (end - times[0] >= shortest.toNanos()) {
                next.accept(new Window(
                        new Span(times[0], end),
                        new Block(
                                Arrays.copyOf(times, count),
                                Stream.of(channels)
                                        .map(own -> Arrays.copyOf(own, count))
                                        .toArray(double[][]::new))));
            }
            drop(count);
        }
    }

    void drop(int count) {
        size -= count;
        System.arraycopy(times, count, times, 0, size);
        for (double[] own : channels) {
            System.arraycopy(own, count, own, 0, size);
        }
    }
}
