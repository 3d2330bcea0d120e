package org.sinew.features.internal.window;

/** A discrete Fourier transform of real values. */
@FunctionalInterface
interface Transform {
    /** Writes the squared magnitudes of bins 0 to {@code size / 2} of the first {@code size} values. */
    void squaredMagnitudes(double[] values, int size, double[] squares);
}
