package org.sinew.classifiers.internal.c45;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds a feature's threshold of greatest information gain. Several threads may use it at once. */
final class GainSearch {
    /** Gains, in bits, that differ by less than this are equal. */
    static final double ROUNDING = 1e-9;

    /** However large a branch, this many rows are enough for a side. */
    private static final int ENOUGH_ROWS = 25;

    private final int[] labels;
    private final int minLeafSize;

    /** n log₂ n, for every count. */
    private final double[] bits;

    /**
     * A way to divide a branch.
     *
     * @param position where the right side begins
     * @param gain in bits for each row, less the cost of naming the threshold
     * @param ratio the gain divided by the entropy of the sides' sizes
     */
    record Cut(int feature, int position, double gain, double ratio) {}

    GainSearch(int[] labels, int minLeafSize) {
        this.labels = labels;
        this.minLeafSize = minLeafSize;
        bits = new double[labels.length + 1];
        Arrays.setAll(bits, n -> n == 0 ? 0 : n * log2(n));
    }

    /** The best cut of the branch, whose classes have these counts; null if none gains anything. */
    @Nullable
    Cut best(int feature, SortedColumn column, Branch branch, int[] counts) {
        int size = branch.size();
        double leastSide = Math.max(minLeafSize, Math.min(ENOUGH_ROWS, size / (10.0 * counts.length)));
        int[] left = new int[counts.length];
        // The sum of n log n over the classes on both sides, less that sum for the whole branch.
        double classBits = 0;
        double bestGain = 0;
        int bestPosition = -1;
        int tried = 0;
        for (int position = branch.from + 1; position < branch.to; position++) {
            int label = labels[column.row(position - 1)];
            int onLeft = ++left[label];
            int onRight = counts[label] - onLeft;
            classBits += bits[onLeft] - bits[onLeft - 1] + bits[onRight] - bits[onRight + 1];
            if (column.rises(position) && Math.min(position - branch.from, branch.to - position) >= leastSide) {
                tried++;
                double gain = sideBits(branch, position) + classBits;
                if (gain > bestGain + ROUNDING * size) {
                    bestGain = gain;
                    bestPosition = position;
                }
            }
        }
        // Quinlan 1996: choosing among the thresholds costs bits too.
        double gain = bestGain - log2(tried);
        return bestPosition >= 0 && gain > ROUNDING * size
                ? new Cut(feature, bestPosition, gain / size, gain / sideBits(branch, bestPosition))
                : null;
    }

    private double sideBits(Branch branch, int position) {
        return bits[branch.size()] - bits[position - branch.from] - bits[branch.to - position];
    }

    private static double log2(int n) {
        return Math.log(n) / Math.log(2);
    }
}
