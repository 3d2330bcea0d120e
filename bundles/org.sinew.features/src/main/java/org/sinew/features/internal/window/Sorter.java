package org.sinew.features.internal.window;

/** Puts one channel's values in order. */
interface Sorter {
    /** Takes the first {@code size} values, which are finite and have the given extremes. */
    void sort(double[] values, int size, double min, double max);

    /** The value that has {@code rank} others below it. */
    double ranked(int rank);
}
