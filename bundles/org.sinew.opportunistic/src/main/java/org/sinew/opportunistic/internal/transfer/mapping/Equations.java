package org.sinew.opportunistic.internal.transfer.mapping;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A least-squares problem, as the triangle R of its QR factorisation. R has the same solutions and residuals as the
 * rows that it came from, so problems can be weighted and pooled without going back to the samples.
 */
final class Equations {
    /** A ridge that changes no solution, but settles it where columns repeat or are constant. */
    static final double NO_RIDGE = 1e-12;

    private final double[][] triangle;
    private final int unknowns;

    private Equations(double[][] rows, int unknowns) {
        RealMatrix r = new QRDecomposition(new Array2DRowRealMatrix(rows, false)).getR();
        triangle = IntStream.range(0, Math.min(rows.length, rows[0].length))
                .mapToObj(r::getRow)
                .toArray(double[][]::new);
        this.unknowns = unknowns;
    }

    /** The rows have equal weights that sum to 1. Each has a 1, the other unknowns' factors, and then the outputs. */
    static Equations of(double[][] rows, int unknowns) {
        return new Equations(weighted(rows, 1.0 / rows.length).toArray(double[][]::new), unknowns);
    }

    /** Several problems as one, with weights that sum to 1. */
    static Equations pooled(List<Equations> parts, IntToDoubleFunction weights) {
        return new Equations(
                IntStream.range(0, parts.size())
                        .boxed()
                        .flatMap(p -> weighted(parts.get(p).triangle, weights.applyAsDouble(p)))
                        .toArray(double[][]::new),
                parts.get(0).unknowns);
    }

    private static Stream<double[]> weighted(double[][] rows, double weight) {
        double factor = Math.sqrt(weight);
        return Stream.of(rows)
                .map(row -> Arrays.stream(row).map(value -> factor * value).toArray());
    }

    /**
     * For each output the unknowns that minimise the mean squared error plus ridge times their squares, bar the first.
     */
    double[][] solve(double ridge) {
        int width = triangle[0].length;
        double[][] rows = Arrays.copyOf(triangle, triangle.length + unknowns - 1);
        for (int u = 1; u < unknowns; u++) {
            rows[triangle.length + u - 1] = new double[width];
            rows[triangle.length + u - 1][u] = Math.sqrt(ridge);
        }
        double[][] r = new Equations(rows, unknowns).triangle;
        double[][] solutions = new double[width - unknowns][unknowns];
        for (int i = 0; i < solutions.length; i++) {
            for (int u = unknowns - 1; u >= 0; u--) {
                solutions[i][u] = (r[u][unknowns + i] - product(r[u], solutions[i])) / r[u][u];
            }
        }
        return solutions;
    }

    double meanSquaredError(int output, double[] solution) {
        return Stream.of(triangle)
                .mapToDouble(row -> row[unknowns + output] - product(row, solution))
                .map(error -> error * error)
                .sum();
    }

    /** The first column is constant, so the first row holds the means and the others what varies. */
    double mean(int output) {
        return triangle[0][unknowns + output] / triangle[0][0];
    }

    double variance(int output) {
        return Stream.of(triangle)
                .skip(1)
                .mapToDouble(row -> row[unknowns + output] * row[unknowns + output])
                .sum();
    }

    double predictedVariance(double[] solution) {
        return Stream.of(triangle)
                .skip(1)
                .mapToDouble(row -> product(row, solution))
                .map(value -> value * value)
                .sum();
    }

    private static double product(double[] row, double[] solution) {
        double sum = 0;
        for (int u = 0; u < solution.length; u++) {
            sum += row[u] * solution[u];
        }
        return sum;
    }
}
