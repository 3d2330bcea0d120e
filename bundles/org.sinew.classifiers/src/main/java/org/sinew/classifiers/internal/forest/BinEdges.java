package org.sinew.classifiers.internal.forest;

import java.util.Arrays;

/** Sorts values into 256 bins of about equal shares. A higher value never has a lower bin. */
final class BinEdges {
    static final int BINS = 256;

    /** The edges come from this many evenly spaced values, as sorting all would outlast growing the trees. */
    static final int SAMPLE = 1024;

    private final double[] sample = new double[SAMPLE + 1];
    private final double[] edges = new double[BINS];

    /**
     * Spreads the edges evenly over the different values of a sample and the least value of all, which so has a bin to
     * itself. There is no negative zero among the values.
     */
    void fit(double[] values, int size) {
        int taken = Math.min(size, SAMPLE);
        for (int i = 0; i < taken; i++) {
            sample[i] = values[(int) ((long) i * size / taken)];
        }
        sample[taken] = least(values, size);
        Arrays.sort(sample, 0, taken + 1);
        int different = 1;
        for (int i = 1; i <= taken; i++) {
            if (sample[i] != sample[different - 1]) {
                sample[different++] = sample[i];
            }
        }
        for (int bin = 0; bin < BINS - 1; bin++) {
            edges[bin] = sample[bin * different / BINS];
        }
        edges[BINS - 1] = Double.POSITIVE_INFINITY;
    }

    /** The greatest value that belongs in a bin. */
    double edge(int bin) {
        return edges[bin];
    }

    /** Writes, for each value, the number of edges below it as an unsigned byte. */
    void findBins(double[] values, int size, byte[] bins) {
        Arrays.fill(bins, 0, size, (byte) 0);
        for (int step = BINS / 2; step > 0; step /= 4) {
            narrow(values, size, bins, step);
        }
    }

    /** Two steps of a binary search for all values: with signs in place of branches, none waits for another. */
    private void narrow(double[] values, int size, byte[] bins, int step) {
        double[] upper = edges;
        int half = step / 2;
        for (int i = 0; i < size; i++) {
            int bin = bins[i] & 0xFF;
            bin += step & (int) (Double.doubleToRawLongBits(upper[bin + step - 1] - values[i]) >> 63);
            bin += half & (int) (Double.doubleToRawLongBits(upper[bin + half - 1] - values[i]) >> 63);
            bins[i] = (byte) bin;
        }
    }

    private static double least(double[] values, int size) {
        double least = values[0];
        for (int i = 1; i < size; i++) {
            if (values[i] < least) {
                least = values[i];
            }
        }
        return least;
    }
}
