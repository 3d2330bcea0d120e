package org.sinew.opportunistic.internal.transfer.mapping;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Baños 2014, eq. 5.4: 1 for a perfect prediction, 0 for one as good as the mean, and below 0 for a worse one. */
public final class BestFit {
    private BestFit() {}

    /** The mean over the output's channels that vary; NaN if none does. */
    public static double of(UnaryOperator<double[][]> mapping, List<Pair> pairs) {
        if (pairs.isEmpty()) {
            return Double.NaN;
        }
        Scale scale = Scale.of(pairs.stream().map(Pair::output).toList());
        double[] errors = new double[scale.size()];
        for (Pair pair : pairs) {
            double[][] predicted = scale.standard(mapping.apply(pair.input()));
            double[][] measured = scale.standard(pair.output());
            for (int c = 0; c < errors.length; c++) {
                for (int t = 0; t < pair.samples(); t++) {
                    errors[c] += (measured[c][t] - predicted[c][t]) * (measured[c][t] - predicted[c][t]);
                }
            }
        }
        double samples = (double) Pair.samples(pairs);
        return IntStream.range(0, errors.length)
                .filter(scale::varies)
                .mapToDouble(c -> 1 - Math.sqrt(errors[c] / samples))
                .average()
                .orElse(Double.NaN);
    }
}
