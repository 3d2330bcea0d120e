package org.sinew.opportunistic.internal.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;

/**
 * How far apart windows are, in units of the distance between neighbours. Each view of a window, the old sensors' and
 * the new one's, shows the other which of its differences are chance: those between windows that the other finds alike.
 */
final class Separation {
    /** A view with more is sampled, since whitening takes the cube of this. */
    private static final int MOST_FEATURES = 300;

    private static final int NEIGHBOURS = 3;
    private static final double OTHER_VIEWS_SHARE = 0.75;

    /** Added to each feature's variance among neighbours, where its variance over all windows is 1. */
    private static final double SHRINKAGE = 0.3;

    /** The densest windows are taken to be no denser than this quantile, or a still posture would fall to pieces. */
    private static final double DENSEST = 0.3;

    private static final double TINY = 1e-3;

    private Separation() {}

    /** With the features of each view, which may lack values, and the teacher's scores. */
    static Distances of(double[][] old, double[][] fresh, double[][] scores, long seed) {
        int points = scores.length;
        double[][] first = ranked(old, seed);
        double[][] second = ranked(fresh, seed);
        Distances a = Distances.squared(first);
        Distances b = Distances.squared(second);
        double[][] whiteFirst = whitened(first, a, b);
        double[][] whiteSecond = whitened(second, b, a);
        Distances one = Distances.squared(whiteFirst);
        Distances other = Distances.squared(whiteSecond);
        double unit = Math.sqrt(quantile(reaches(one, 1), 0.5) * quantile(reaches(other, 1), 0.5)) + TINY;
        double[][] roots = Stream.of(scores)
                .map(row -> DoubleStream.of(row).map(Math::sqrt).toArray())
                .toArray(double[][]::new);
        // By the geometric mean, windows are far apart only if both views say so.
        Distances both = new Distances(
                points,
                (i, j) -> Math.sqrt(Math.sqrt((one.get(i, j) + TINY) * (other.get(i, j) + TINY)) / unit
                        + Distances.squared(roots[i], roots[j])));
        double[] reaches = reaches(both, 2);
        double least = quantile(reaches, DENSEST);
        return new Distances(
                points,
                (i, j) -> both.get(i, j) / Math.sqrt(Math.max(least, reaches[i]) * Math.max(least, reaches[j])));
    }

    private static double[] reaches(Distances distances, int neighbours) {
        return IntStream.range(0, distances.points())
                .mapToDouble(point -> distances.reach(point, neighbours))
                .toArray();
    }

    private static double quantile(double[] values, double level) {
        return DoubleStream.of(values).sorted().toArray()[(int) (level * (values.length - 1))];
    }

    /** Ranks need no units, and keep a vigorous activity from squeezing all quiet ones together. */
    private static double[][] ranked(double[][] rows, long seed) {
        List<Integer> features =
                new ArrayList<>(IntStream.range(0, rows[0].length).boxed().toList());
        Collections.shuffle(features, new Random(seed));
        double[][] ranked = new double[rows.length][Math.min(MOST_FEATURES, features.size())];
        for (int f = 0; f < ranked[0].length; f++) {
            int feature = features.get(f);
            double[] sorted = Stream.of(rows)
                    .mapToDouble(row -> row[feature])
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            for (int i = 0; i < rows.length; i++) {
                double value = rows[i][feature];
                if (Double.isFinite(value)) {
                    ranked[i][f] = Math.sqrt(3)
                            * (below(sorted, value) + below(sorted, Math.nextUp(value)) - sorted.length)
                            / sorted.length;
                }
            }
        }
        return ranked;
    }

    private static int below(double[] sorted, double value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The rows in coordinates in which neighbours differ equally in every direction. */
    private static double[][] whitened(double[][] rows, Distances own, Distances other) {
        int width = rows[0].length;
        if (width == 0) {
            return rows;
        }
        Distances alike = new Distances(
                rows.length, (i, j) -> OTHER_VIEWS_SHARE * other.get(i, j) + (1 - OTHER_VIEWS_SHARE) * own.get(i, j));
        double[][] covariance = new double[width][width];
        double[] difference = new double[width];
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            for (int neighbour : alike.nearest(i, NEIGHBOURS)) {
                Arrays.setAll(
                        difference, f -> (row[f] - rows[neighbour][f]) / Math.sqrt(2.0 * NEIGHBOURS * rows.length));
                for (int f = 0; f < width; f++) {
                    for (int g = 0; g < width; g++) {
                        covariance[f][g] += difference[f] * difference[g];
                    }
                }
            }
        }
        IntStream.range(0, width).forEach(f -> covariance[f][f] += SHRINKAGE);
        double[][] factor = new CholeskyDecomposition(new Array2DRowRealMatrix(covariance, false))
                .getL()
                .getData();
        return Stream.of(rows).map(row -> solved(factor, row)).toArray(double[][]::new);
    }

    private static double[] solved(double[][] lower, double[] row) {
        double[] solved = new double[row.length];
        for (int f = 0; f < row.length; f++) {
            double rest = row[f];
            for (int g = 0; g < f; g++) {
                rest -= lower[f][g] * solved[g];
            }
            solved[f] = rest / lower[f][f];
        }
        return solved;
    }
}
