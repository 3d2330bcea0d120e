package org.sinew.opportunistic.internal.bannach.method;

import java.util.stream.DoubleStream;

/** Sums on class distributions. */
public final class Shares {

    private Shares() {}

    /** The first of the classes with the greatest share. */
    public static int best(double[] shares) {
        int best = 0;
        for (int c = 1; c < shares.length; c++) {
            best = shares[c] > shares[best] ? c : best;
        }
        return best;
    }

    /** Section 5.5.4. It is a distance from 0 to 1: lower is more plausible. */
    static double plausibility(double[] found, double[] trained) {
        double squares = 0;
        for (int c = 0; c < found.length; c++) {
            squares += (found[c] - trained[c]) * (found[c] - trained[c]);
        }
        return squares / 2;
    }

    /** Section 5.5.4: the intersection of the two histograms, less the purity that there was before. */
    static double gain(double[] found, double[] trained) {
        double common = 0;
        for (int c = 0; c < found.length; c++) {
            common += Math.min(found[c], trained[c]);
        }
        return common - trained[best(trained)];
    }

    static void add(double[] sum, double[] shares) {
        for (int c = 0; c < sum.length; c++) {
            sum[c] += shares[c];
        }
    }

    /** Scaled to a sum of 1, unless all are 0. */
    static double[] normalised(double[] counts) {
        double total = DoubleStream.of(counts).sum();
        return DoubleStream.of(counts)
                .map(count -> total > 0 ? count / total : 0)
                .toArray();
    }
}
