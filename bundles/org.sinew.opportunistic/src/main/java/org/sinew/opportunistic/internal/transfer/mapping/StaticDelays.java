package org.sinew.opportunistic.internal.transfer.mapping;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The mapping as published (Baños 2014, eq. 5.1 to 5.3): from each input to each output a static delay, then
 * consecutive taps, by plain least squares. The thesis does not say how the delays are found. Here each output takes
 * the best delay common to all inputs, and then each input in turn its own best.
 */
final class StaticDelays {
    private static final int MOST_STEPS = 10;
    /** Keeps the search's normal equations solvable; the final solution is by QR, without it. */
    private static final double JITTER = 1e-9;

    private final int inputs;
    private final int length;
    private final int[] delays;
    private final Taps taps;

    /** For q past samples, and delays of up to {@code reach} samples either way. */
    StaticDelays(int inputs, int q, int reach) {
        this.inputs = inputs;
        length = q + 1;
        // The taps cover what lies between two steps.
        int step = Math.max(Math.max(1, length / 3), (reach + MOST_STEPS - 1) / MOST_STEPS);
        delays = IntStream.rangeClosed(-reach / step, reach / step)
                .map(i -> i * step)
                .toArray();
        taps = new Taps(
                inputs,
                IntStream.of(delays)
                        .flatMap(delay -> IntStream.range(delay, delay + length))
                        .distinct()
                        .sorted()
                        .toArray());
    }

    Taps taps() {
        return taps;
    }

    /** For {@link Taps#filter}, with zeros at the lags that were not chosen. */
    double[] coefficients(List<Pair> pairs) {
        double[][] rows = taps.rows(pairs, Taps.stride(pairs));
        RealMatrix products = products(rows);
        int width = taps.columns();
        int outputs = rows[0].length - width;
        double[] coefficients = new double[outputs * width];
        for (int i = 0; i < outputs; i++) {
            int[] columns = columns(search(products, width + i));
            int[] wanted = IntStream.concat(IntStream.of(columns), IntStream.of(width + i))
                    .toArray();
            double[][] own = Stream.of(rows)
                    .map(row -> IntStream.of(wanted).mapToDouble(c -> row[c]).toArray())
                    .toArray(double[][]::new);
            double[] solution = Equations.of(own, columns.length).solve(Equations.NO_RIDGE)[0];
            for (int c = 0; c < columns.length; c++) {
                coefficients[i * width + columns[c]] = solution[c];
            }
        }
        return coefficients;
    }

    private int[] search(RealMatrix products, int output) {
        int[] chosen = best(
                products,
                output,
                delay -> IntStream.range(0, inputs).map(k -> delay).toArray());
        for (int k = 0; k < inputs; k++) {
            int input = k;
            int[] others = chosen;
            chosen = best(
                    products,
                    output,
                    delay -> IntStream.range(0, inputs)
                            .map(j -> j == input ? delay : others[j])
                            .toArray());
        }
        return chosen;
    }

    private int[] best(RealMatrix products, int output, IntFunction<int[]> choice) {
        double[] explained = IntStream.of(delays)
                .mapToDouble(delay -> explained(products, output, columns(choice.apply(delay))))
                .toArray();
        return choice.apply(delays[new ArrayRealVector(explained).getMaxIndex()]);
    }

    private static double explained(RealMatrix products, int output, int[] columns) {
        RealVector right = products.getSubMatrix(columns, new int[] {output}).getColumnVector(0);
        return new CholeskyDecomposition(products.getSubMatrix(columns, columns), 0, 0)
                .getSolver()
                .solve(right)
                .dotProduct(right);
    }

    private int[] columns(int[] chosen) {
        return IntStream.concat(IntStream.of(0), IntStream.range(0, inputs).flatMap(k -> {
                    int first = taps.column(k, Arrays.binarySearch(taps.lags(), chosen[k]));
                    return IntStream.range(first, first + length);
                }))
                .toArray();
    }

    /** The mean product of each two columns. */
    private static RealMatrix products(double[][] rows) {
        int width = rows[0].length;
        double[][] sums = new double[width][width];
        for (double[] row : rows) {
            for (int a = 0; a < width; a++) {
                double factor = row[a] / rows.length;
                double[] sum = sums[a];
                for (int b = 0; b <= a; b++) {
                    sum[b] += factor * row[b];
                }
            }
        }
        for (int a = 0; a < width; a++) {
            sums[a][a] += JITTER;
            for (int b = 0; b < a; b++) {
                sums[b][a] = sums[a][b];
            }
        }
        return new Array2DRowRealMatrix(sums, false);
    }
}
