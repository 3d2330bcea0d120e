package org.sinew.opportunistic.internal.bannach.method;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.sinew.api.State;

/**
 * The semi-supervised baseline (section 7.5.2): a Gaussian with a full covariance for each class that has an answer,
 * begun on the answered rows and fitted to all rows by expectation maximisation. Features should run from 0 to 1.
 */
public final class Mixture {

    private static final int MOST_ROUNDS = 100;

    /** In the logarithm of the likelihood, for each row. */
    private static final double CONVERGED = 1e-4;

    /** Each covariance counts one further row of this variance, so that a single answer or a switch is not singular. */
    private static final double PRIOR_VARIANCE = 0.01;

    private final int classes;
    private final List<Gaussian> components;

    /** The {@code factor} is the lower Cholesky factor of the covariance, row by row. */
    private record Gaussian(int label, double logScale, double[] mean, double[] factor) {

        /** Times the class's prior, and but for a constant. */
        double logDensity(double[] row) {
            double[] white = new double[mean.length];
            double squares = 0;
            for (int i = 0; i < white.length; i++) {
                double rest = row[i] - mean[i];
                for (int j = 0; j < i; j++) {
                    rest -= factor[i * white.length + j] * white[j];
                }
                white[i] = rest / factor[i * white.length + i];
                squares += white[i] * white[i];
            }
            // A value far out of range must not turn the scores into NaN.
            return squares < Double.MAX_VALUE ? logScale - squares / 2 : -Double.MAX_VALUE;
        }
    }

    private Mixture(int classes, List<Gaussian> components) {
        this.classes = classes;
        this.components = components;
    }

    /** At least one of the answers must be known. */
    public static Mixture fit(double[][] rows, int[] answers, int classes) {
        double[][] memberships = new double[rows.length][classes];
        for (int row = 0; row < rows.length; row++) {
            if (answers[row] != Sample.UNKNOWN) {
                memberships[row][answers[row]] = 1;
            }
        }
        int[] labels = IntStream.of(answers)
                .filter(answer -> answer != Sample.UNKNOWN)
                .distinct()
                .sorted()
                .toArray();
        double before = Double.NEGATIVE_INFINITY;
        for (int round = 1; ; round++) {
            Mixture mixture = new Mixture(
                    classes,
                    IntStream.of(labels)
                            .mapToObj(label -> estimate(label, rows, memberships))
                            .toList());
            double likelihood = 0;
            for (int row = 0; row < rows.length; row++) {
                if (answers[row] == Sample.UNKNOWN) {
                    likelihood += mixture.posterior(rows[row], memberships[row]);
                }
            }
            if (round == MOST_ROUNDS || Math.abs(likelihood - before) < CONVERGED * rows.length) {
                return mixture;
            }
            before = likelihood;
        }
    }

    private static Gaussian estimate(int label, double[][] rows, double[][] memberships) {
        int width = rows[0].length;
        double weight = 0;
        double[] mean = new double[width];
        for (int row = 0; row < rows.length; row++) {
            weight += memberships[row][label];
            for (int i = 0; i < width; i++) {
                mean[i] += memberships[row][label] * rows[row][i];
            }
        }
        double[][] covariance = new double[width][width];
        for (int i = 0; i < width; i++) {
            mean[i] /= weight;
            for (int j = 0; j <= i; j++) {
                double scatter = i == j ? PRIOR_VARIANCE : 0;
                for (int row = 0; row < rows.length; row++) {
                    scatter += memberships[row][label] * (rows[row][i] - mean[i]) * (rows[row][j] - mean[j]);
                }
                covariance[i][j] = scatter / (weight + 1);
                covariance[j][i] = covariance[i][j];
            }
        }
        double[][] lower = new CholeskyDecomposition(MatrixUtils.createRealMatrix(covariance))
                .getL()
                .getData();
        double logScale = Math.log(weight)
                - IntStream.range(0, width)
                        .mapToDouble(i -> Math.log(lower[i][i]))
                        .sum();
        return new Gaussian(
                label,
                logScale,
                mean,
                Stream.of(lower).flatMapToDouble(DoubleStream::of).toArray());
    }

    /** The probability of each class; 0 for one that had no answer. */
    public double[] scores(double[] row) {
        double[] scores = new double[classes];
        posterior(row, scores);
        return scores;
    }

    /** Writes the probabilities, and returns the logarithm of the row's likelihood. */
    private double posterior(double[] row, double[] scores) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (Gaussian component : components) {
            scores[component.label()] = component.logDensity(row);
            greatest = Math.max(greatest, scores[component.label()]);
        }
        double total = 0;
        for (Gaussian component : components) {
            scores[component.label()] = Math.exp(scores[component.label()] - greatest);
            total += scores[component.label()];
        }
        for (Gaussian component : components) {
            scores[component.label()] /= total;
        }
        return greatest + Math.log(total);
    }

    public State state() {
        List<State> stored = components.stream()
                .map(component -> State.builder()
                        .ints("class", component.label())
                        .doubles("log-scale", component.logScale())
                        .doubles("mean", component.mean())
                        .doubles("factor", component.factor())
                        .build())
                .toList();
        return State.builder().states("components", stored).build();
    }

    public static Mixture read(State state, int width, int classes) {
        List<Gaussian> components = state.states("components").stream()
                .map(stored -> new Gaussian(
                        Stored.labels(stored, "class", 1, classes)[0],
                        Stored.finite(stored, "log-scale", 1)[0],
                        Stored.finite(stored, "mean", width),
                        Stored.finite(stored, "factor", width * width)))
                .toList();
        long labels = components.stream().map(Gaussian::label).distinct().count();
        Stored.require(labels > 0 && labels == components.size(), "components");
        return new Mixture(classes, components);
    }
}
