package org.sinew.fusion.internal.weighted;

import java.util.stream.DoubleStream;

/** How a decider did on one class against the rest. A rate with nothing to go by is one half. */
final class Tally {
    private int truePositives;
    private int falseNegatives;
    private int trueNegatives;
    private int falsePositives;

    void add(boolean actual, boolean said) {
        truePositives += actual && said ? 1 : 0;
        falseNegatives += actual && !said ? 1 : 0;
        trueNegatives += !actual && !said ? 1 : 0;
        falsePositives += !actual && said ? 1 : 0;
    }

    /** Eq. 3.1. */
    double accuracy() {
        return rate(truePositives + trueNegatives, falsePositives + falseNegatives);
    }

    /** Eqs. 3.10 and 3.15. */
    double sensitivity() {
        return rate(truePositives, falseNegatives);
    }

    /** Eqs. 3.11 and 3.16. */
    double specificity() {
        return rate(trueNegatives, falsePositives);
    }

    private static double rate(int right, int wrong) {
        return right + wrong == 0 ? 0.5 : (double) right / (right + wrong);
    }

    /** Eqs. 3.2 and 3.7. */
    static double[] shares(double[] rates) {
        double sum = DoubleStream.of(rates).sum();
        return DoubleStream.of(rates)
                .map(rate -> sum == 0 ? 1.0 / rates.length : rate / sum)
                .toArray();
    }
}
