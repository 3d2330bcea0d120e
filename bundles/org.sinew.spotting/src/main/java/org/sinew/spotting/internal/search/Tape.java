package org.sinew.spotting.internal.search;

import java.util.Arrays;
import org.sinew.api.data.Block;

/**
 * The recent samples of a signal, as running sums: the mean of any stretch then costs no more than that of one sample.
 */
public final class Tape {
    private final int width;
    private long[] times = new long[256];
    private double[][] sums;
    private int size;

    public Tape(int width) {
        this.width = width;
        sums = new double[times.length + 1][];
        sums[0] = new double[2 * width];
    }

    /** Takes the samples that are later than those it has, since frames may overlap, and gives those. */
    public Block add(Block block) {
        int from = 0;
        while (size > 0 && from < block.size() && block.times()[from] <= times[size - 1]) {
            from++;
        }
        for (int i = from; i < block.size(); i++) {
            if (size == times.length) {
                times = Arrays.copyOf(times, 2 * size);
                sums = Arrays.copyOf(sums, 2 * size + 1);
            }
            double[] row = sums[size].clone();
            for (int c = 0; c < width; c++) {
                row[c] += block.channel(c)[i];
                row[width + c] += block.channel(c)[i] * block.channel(c)[i];
            }
            times[size++] = block.times()[i];
            sums[size] = row;
        }
        return block.slice(from, block.size());
    }

    /** It may let go of what is before this time. */
    void forgetBefore(long time) {
        int gone = index(time);
        if (gone > size / 2) {
            size -= gone;
            System.arraycopy(times, gone, times, 0, size);
            System.arraycopy(sums, gone, sums, 0, size + 1);
        }
    }

    /**
     * A stretch as so many equal parts, one after the other. Each has the mean of every channel, and then each one's
     * deviation within it. It is empty if the stretch has no samples.
     */
    public double[] shape(long start, long end, int parts) {
        int from = index(start);
        int count = index(end) - from;
        double[] shape = new double[count == 0 ? 0 : parts * 2 * width];
        for (int part = 0; count > 0 && part < parts; part++) {
            int first = from + (int) ((long) part * count / parts);
            int last = Math.max(first + 1, from + (int) ((part + 1L) * count / parts));
            for (int c = 0; c < width; c++) {
                double mean = (sums[last][c] - sums[first][c]) / (last - first);
                shape[2 * width * part + c] = mean;
                shape[2 * width * part + width + c] = Math.sqrt(
                        Math.max(0, (sums[last][width + c] - sums[first][width + c]) / (last - first) - mean * mean));
            }
        }
        return shape;
    }

    private int index(long time) {
        int found = Arrays.binarySearch(times, 0, size, time);
        return found < 0 ? -found - 1 : found;
    }
}
