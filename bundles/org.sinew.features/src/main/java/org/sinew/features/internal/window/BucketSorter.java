package org.sinew.features.internal.window;

import java.util.Arrays;

/**
 * Deals values into equal stretches of their range, which takes no comparison, and finishes a bucket only when a rank
 * in it is asked for. The library's sort does that, so no input takes more than n log n.
 */
final class BucketSorter implements Sorter {
    /** Adding this leaves a small number, rounded, in the low bits of the sum: faster than a cast. */
    private static final double ROUNDER = 0x1p52;

    private double[] dealt = {};
    private int[] ends = {};
    private boolean[] finished = {};
    private double min;
    private double scale;

    @Override
    public void sort(double[] values, int size, double least, double greatest) {
        if (dealt.length < size) {
            dealt = new double[size];
            ends = new int[size];
            finished = new boolean[size];
        }
        min = least;
        scale = (size - 1) / (greatest - least);
        if (!(scale > 0 && scale < Double.POSITIVE_INFINITY)) {
            // A range that cannot be divided is one bucket.
            min = 0;
            scale = 0;
        }
        Arrays.fill(finished, 0, size, false);
        Arrays.fill(ends, 0, size, 0);
        tally(values, size);
        accumulate(size);
        deal(values, size);
    }

    @Override
    public double ranked(int rank) {
        int bucket = bucketOf(dealt[rank]);
        if (!finished[bucket]) {
            Arrays.sort(dealt, bucket == 0 ? 0 : ends[bucket - 1], ends[bucket]);
            finished[bucket] = true;
        }
        return dealt[rank];
    }

    private int bucketOf(double value) {
        return (int) Double.doubleToRawLongBits((value - min) * scale + ROUNDER);
    }

    private void tally(double[] values, int size) {
        for (int i = 0; i < size; i++) {
            ends[bucketOf(values[i])]++;
        }
    }

    /** Turns each tally into the bucket's first place. Dealing then moves it on to the bucket's end. */
    private void accumulate(int buckets) {
        int place = 0;
        for (int b = 0; b < buckets; b++) {
            int tally = ends[b];
            ends[b] = place;
            place += tally;
        }
    }

    private void deal(double[] values, int size) {
        for (int i = 0; i < size; i++) {
            dealt[ends[bucketOf(values[i])]++] = values[i];
        }
    }
}
