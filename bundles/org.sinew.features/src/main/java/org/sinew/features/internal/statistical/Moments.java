package org.sinew.features.internal.statistical;

import org.sinew.api.feature.Samples;

/** Standardised moments, with n as the divisor throughout. */
final class Moments {
    private Moments() {}

    /** The mean of a power of the standard scores, for values that vary. */
    static double standardised(Samples window, int power) {
        int size = window.size();
        double scale = 1 / Math.sqrt(window.variance() * (size - 1) / size);
        double sum = 0;
        for (int i = 0; i < size; i++) {
            double score = (window.value(i) - window.mean()) * scale;
            double term = score;
            for (int p = 1; p < power; p++) {
                term *= score;
            }
            sum += term;
        }
        return sum / size;
    }
}
