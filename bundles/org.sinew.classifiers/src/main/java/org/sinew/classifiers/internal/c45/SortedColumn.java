package org.sinew.classifiers.internal.c45;

import java.util.Arrays;
import org.sinew.classifiers.internal.tree.Tree;

/** One feature's rows by rising value. Splitting keeps each branch's stretch of them in that order. */
final class SortedColumn {
    /** The feature's different values, rising. */
    private final double[] levels;

    /** Each the place of a value in {@link #levels} in the high half, and its row in the low half. */
    private final long[] entries;

    /** Takes values among which there is no negative zero. */
    SortedColumn(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int different = 1;
        for (double value : sorted) {
            if (value != sorted[different - 1]) {
                sorted[different++] = value;
            }
        }
        levels = Arrays.copyOf(sorted, different);
        entries = new long[values.length];
        Arrays.setAll(entries, row -> (long) Arrays.binarySearch(levels, values[row]) << 32 | row);
        Arrays.sort(entries);
    }

    int row(int position) {
        return (int) entries[position];
    }

    /** Whether the value at a position is above the one before it. */
    boolean rises(int position) {
        return level(position) > level(position - 1);
    }

    /** Quinlan's threshold before a position: the greatest of all training values that is not beyond halfway. */
    double threshold(int position) {
        double middle = Tree.between(levels[level(position - 1)], levels[level(position)]) + 0.0;
        int found = Arrays.binarySearch(levels, middle);
        return levels[found >= 0 ? found : -found - 2];
    }

    /** Moves the rows that go left to the front of a stretch, and keeps the order on both sides. */
    void partition(int from, int to, boolean[] goesLeft, long[] spare) {
        int left = from;
        int right = 0;
        for (int position = from; position < to; position++) {
            if (goesLeft[row(position)]) {
                entries[left++] = entries[position];
            } else {
                spare[right++] = entries[position];
            }
        }
        System.arraycopy(spare, 0, entries, left, right);
    }

    private int level(int position) {
        return (int) (entries[position] >>> 32);
    }
}
