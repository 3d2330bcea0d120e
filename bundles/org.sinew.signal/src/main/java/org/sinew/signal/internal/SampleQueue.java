package org.sinew.signal.internal;

import java.util.Arrays;
import java.util.function.Consumer;
import org.sinew.api.data.Block;

/** Samples that a processor holds back. Adding at the end and dropping from the front take amortised constant time. */
final class SampleQueue {
    private static final long[] NO_TIMES = {};
    private static final double[] NO_VALUES = {};

    private long[] times = NO_TIMES;
    private final double[][] channels;
    private int head;
    private int size;

    SampleQueue(int channelCount) {
        channels = new double[channelCount][];
        Arrays.fill(channels, NO_VALUES);
    }

    int size() {
        return size;
    }

    boolean isEmpty() {
        return size == 0;
    }

    long time(int row) {
        return times[head + row];
    }

    long lastTime() {
        return time(size - 1);
    }

    double value(int channel, int row) {
        return channels[channel][head + row];
    }

    void set(int channel, int row, double value) {
        channels[channel][head + row] = value;
    }

    /** Adds a row whose values are yet to be set, and returns its number. */
    int addRow(long time) {
        makeRoom(1);
        times[head + size] = time;
        return size++;
    }

    void add(Block block, int from, int to) {
        int count = to - from;
        makeRoom(count);
        System.arraycopy(block.times(), from, times, head + size, count);
        for (int c = 0; c < channels.length; c++) {
            System.arraycopy(block.channel(c), from, channels[c], head + size, count);
        }
        size += count;
    }

    /** A copy of the first rows. */
    Block copy(int count) {
        double[][] values = new double[channels.length][];
        for (int c = 0; c < values.length; c++) {
            values[c] = Arrays.copyOfRange(channels[c], head, head + count);
        }
        return new Block(Arrays.copyOfRange(times, head, head + count), values);
    }

    void drop(int count) {
        size -= count;
        head = size == 0 ? 0 : head + count;
    }

    /** Passes the first rows on as one block, unless there are none. */
    void release(int count, Consumer<Block> output) {
        if (count > 0) {
            Block block = copy(count);
            drop(count);
            output.accept(block);
        }
    }

    private void makeRoom(int count) {
        if (head + size + count <= times.length) {
            return;
        }
        int capacity = Math.max(times.length, size + count + size / 2);
        boolean grows = capacity > times.length;
        long[] newTimes = grows ? new long[capacity] : times;
        System.arraycopy(times, head, newTimes, 0, size);
        times = newTimes;
        for (int c = 0; c < channels.length; c++) {
            double[] values = grows ? new double[capacity] : channels[c];
            System.arraycopy(channels[c], head, values, 0, size);
            channels[c] = values;
        }
        head = 0;
    }
}
