package org.sinew.classifiers.internal;

/** Turns evidence into scores that sum to 1. */
public final class Scores {
    private Scores() {}

    /** Divides weights that are not negative by their sum, in place. If all are 0, they share equally. */
    public static double[] normalise(double[] weights) {
        double sum = 0;
        for (double weight : weights) {
            sum += weight;
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] = sum > 0 ? weights[i] / sum : 1.0 / weights.length;
        }
        return weights;
    }

    /** The softmax, in place. A logarithm that overflowed to NaN counts as no evidence at all. */
    public static double[] fromLogarithms(double[] logarithms) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (double logarithm : logarithms) {
            greatest = logarithm > greatest ? logarithm : greatest;
        }
        for (int i = 0; i < logarithms.length; i++) {
            double logarithm = logarithms[i];
            if (logarithm == greatest) {
                logarithms[i] = 1;
            } else {
                logarithms[i] = Double.isNaN(logarithm) ? 0 : Math.exp(logarithm - greatest);
            }
        }
        return normalise(logarithms);
    }

    /** The place of the highest score, and of the first of several that are equal. */
    public static int best(double[] scores) {
        int best = 0;
        for (int i = 1; i < scores.length; i++) {
            if (scores[i] > scores[best]) {
                best = i;
            }
        }
        return best;
    }
}
