package org.sinew.api.data;

import java.util.Arrays;
import java.util.Objects;

/**
 * Consecutive samples of one sensor. NaN is a missing value. How a stream is cut into blocks is an accident, and must
 * never change a result.
 *
 * @param times nanoseconds, strictly rising within a stream
 * @param channels one array for each channel of the schema, each as long as {@code times}
 */
public record Block(long[] times, double[][] channels) implements Packet {
    public Block {
        for (double[] channel : channels) {
            if (channel.length != times.length) {
                throw new IllegalArgumentException(channel.length + " values for " + times.length + " timestamps");
            }
        }
    }

    /** The number of samples. */
    public int size() {
        return times.length;
    }

    public double[] channel(int index) {
        return channels[index];
    }

    /** The samples from {@code from} up to but not including {@code to}. */
    public Block slice(int from, int to) {
        Objects.checkFromToIndex(from, to, size());
        if (to - from == size()) {
            return this;
        }
        double[][] part = new double[channels.length][];
        Arrays.setAll(part, c -> Arrays.copyOfRange(channels[c], from, to));
        return new Block(Arrays.copyOfRange(times, from, to), part);
    }
}
