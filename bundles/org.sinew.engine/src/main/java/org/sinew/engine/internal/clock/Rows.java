package org.sinew.engine.internal.clock;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Rows as a driver gave them. One thread fills it, and then another reads it.
 *
 * <p>A label, if it has one, begins at its first row.
 */
public final class Rows {
    private final int width;
    private final @Nullable String label;
    private long[] stamps = new long[2];
    private long[] arrivals = new long[2];
    private double[] values;
    private int size;

    public Rows(int width, @Nullable String label) {
        this.width = width;
        this.label = label;
        values = new double[2 * width];
    }

    /** An infinite value is no measurement, and is stored as missing. */
    public void add(long stamp, long arrival, double[] row) {
        if (size == stamps.length) {
            stamps = Arrays.copyOf(stamps, 2 * size);
            arrivals = Arrays.copyOf(arrivals, 2 * size);
            values = Arrays.copyOf(values, 2 * size * width);
        }
        stamps[size] = stamp;
        arrivals[size] = arrival;
        for (int c = 0; c < width; c++) {
            values[size * width + c] = Double.isInfinite(row[c]) ? Double.NaN : row[c];
        }
        size++;
    }

    public int size() {
        return size;
    }

    /** The label that begins at a row, or null. */
    public @Nullable String label(int row) {
        return row == 0 ? label : null;
    }

    public double value(int row, int column) {
        return values[row * width + column];
    }

    long stamp(int row) {
        return stamps[row];
    }

    /** On the host's clock. */
    public long arrival(int row) {
        return arrivals[row];
    }
}
