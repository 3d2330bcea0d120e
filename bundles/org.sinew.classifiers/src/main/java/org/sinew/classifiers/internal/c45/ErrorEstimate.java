package org.sinew.classifiers.internal.c45;

import org.apache.commons.math3.special.Erf;

/** Quinlan's pessimistic estimate: the upper confidence limit of a leaf's error rate, times its rows. */
final class ErrorEstimate {
    private final double confidence;
    private final double z;

    ErrorEstimate(double confidence) {
        this.confidence = confidence;
        z = Math.sqrt(2) * Erf.erfInv(1 - 2 * confidence);
    }

    /** Exact with no training errors; otherwise Wilson's limit, with half an error added for continuity. */
    double of(int rows, int errors) {
        if (errors == 0) {
            return rows * (1 - Math.pow(confidence, 1.0 / rows));
        }
        double seen = errors + 0.5;
        double spread = z * Math.sqrt(seen * (1 - seen / rows) + z * z / 4);
        return rows * (seen + z * z / 2 + spread) / (rows + z * z);
    }
}
