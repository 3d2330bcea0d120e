package org.sinew.opportunistic.internal.transfer.mapping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The delayed copies of an input that a mapping combines (Baños 2014, eq. 5.3). Their columns are a constant, and then
 * each lag of each channel. A negative lag looks ahead, and beyond a window's end its last sample stands in.
 */
final class Taps {
    /** Enough rows for a few hundred coefficients; more would only cost time. */
    private static final int MOST_ROWS = 8000;

    private final int inputs;
    private final int[] lags;

    /** The lags are in samples. */
    Taps(int inputs, int[] lags) {
        this.inputs = inputs;
        this.lags = lags;
    }

    int[] lags() {
        return lags;
    }

    int columns() {
        return 1 + inputs * lags.length;
    }

    int column(int input, int tap) {
        return 1 + input * lags.length + tap;
    }

    /** Every how many samples a row is taken. */
    static int stride(List<Pair> pairs) {
        return Math.toIntExact((Pair.samples(pairs) + MOST_ROWS - 1) / MOST_ROWS);
    }

    /** The equations of least squares: in each row the columns, and after them the outputs. */
    double[][] rows(List<Pair> pairs, int stride) {
        List<double[]> rows = new ArrayList<>();
        int t = 0;
        for (Pair pair : pairs) {
            for (; t < pair.samples(); t += stride) {
                rows.add(row(pair, t));
            }
            t -= pair.samples();
        }
        return rows.toArray(double[][]::new);
    }

    private double[] row(Pair pair, int t) {
        double[] row = new double[columns() + pair.output().length];
        row[0] = 1;
        for (int k = 0; k < inputs; k++) {
            for (int tap = 0; tap < lags.length; tap++) {
                row[column(k, tap)] = delayed(pair.input()[k], t, lags[tap]);
            }
        }
        for (int i = 0; i < pair.output().length; i++) {
            row[columns() + i] = pair.output()[i][t];
        }
        return row;
    }

    /** The outputs, given a coefficient for each column of the first output, then of the second, and so on. */
    double[][] filter(double[][] input, double[] coefficients) {
        double[][] outputs = new double[coefficients.length / columns()][input[0].length];
        for (int i = 0; i < outputs.length; i++) {
            Arrays.fill(outputs[i], coefficients[i * columns()]);
            for (int k = 0; k < inputs; k++) {
                for (int tap = 0; tap < lags.length; tap++) {
                    add(outputs[i], coefficients[i * columns() + column(k, tap)], input[k], lags[tap]);
                }
            }
        }
        return outputs;
    }

    private static void add(double[] sum, double factor, double[] series, int lag) {
        if (factor != 0) {
            for (int t = 0; t < sum.length; t++) {
                sum[t] += factor * delayed(series, t, lag);
            }
        }
    }

    private static double delayed(double[] series, int t, int lag) {
        return series[Math.max(0, Math.min(series.length - 1, t - lag))];
    }
}
