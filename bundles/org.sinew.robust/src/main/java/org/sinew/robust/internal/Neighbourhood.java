package org.sinew.robust.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.sinew.api.BadInputException;
import org.sinew.api.State;

/**
 * The region that sound windows fill in some of their measures, as Mahalanobis distances to prototypes. The whitening
 * matters: a fault mostly shows as one quantity moving more, or less, than the others would have it.
 */
final class Neighbourhood {
    private static final int MOST_PROTOTYPES = 1500;
    private static final int MOST_PROBES = 600;

    /** The limit is the distance that this share of sound windows from another person stays within. */
    private static final double USUAL_SHARE = 0.95;

    /** A window is wholly strange this far beyond the limit, as a share of it. */
    private static final double RAMP = 0.5;

    /** Added to each variance, so that a measure that was constant in training may still vary a little. */
    private static final double LEAST_VARIANCE = 0.01;

    private final int[] columns;
    private final double[] whitening;
    private final double[] prototypes;
    private final double limit;

    Neighbourhood(State state, int[] columns) {
        this(columns, state.doubles("whitening"), state.doubles("prototypes"), state.number("limit"));
        if (whitening.length != columns.length * columns.length
                || prototypes.length % Math.max(1, columns.length) != 0) {
            throw new BadInputException("the trained state contradicts itself; train the model again");
        }
    }

    private Neighbourhood(int[] columns, double[] whitening, double[] prototypes, double limit) {
        this.columns = columns;
        this.whitening = whitening;
        this.prototypes = prototypes;
        this.limit = limit;
    }

    /** With {@code groups} telling for each row whose it is: the limit is measured between different groups only. */
    static State train(int[] columns, List<double[]> rows, int[] groups, long seed) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, rows.size())
                .filter(r -> IntStream.of(columns).allMatch(c -> Double.isFinite(rows.get(r)[c])))
                .boxed()
                .toList());
        Collections.shuffle(order, new Random(seed));
        if (order.size() < 2 || columns.length == 0) {
            return state(new double[columns.length * columns.length], new double[0], Double.POSITIVE_INFINITY);
        }
        List<Integer> kept = order.subList(0, Math.min(MOST_PROTOTYPES, order.size()));
        double[][] sample = kept.stream()
                .map(r -> IntStream.of(columns).mapToDouble(c -> rows.get(r)[c]).toArray())
                .toArray(double[][]::new);
        RealMatrix covariance = new Covariance(sample)
                .getCovarianceMatrix()
                .add(MatrixUtils.createRealIdentityMatrix(columns.length).scalarMultiply(LEAST_VARIANCE));
        double[] whitening = Stream.of(MatrixUtils.inverse(new CholeskyDecomposition(covariance).getL())
                        .getData())
                .flatMapToDouble(DoubleStream::of)
                .toArray();
        Neighbourhood empty = new Neighbourhood(columns, whitening, new double[0], 0);
        double[] prototypes = kept.stream()
                .flatMapToDouble(r -> DoubleStream.of(empty.point(rows.get(r))))
                .toArray();
        Neighbourhood unbounded = new Neighbourhood(columns, whitening, prototypes, 0);
        double[] distances = order.subList(Math.max(0, order.size() - MOST_PROBES), order.size()).stream()
                .mapToDouble(r -> unbounded.distance(rows.get(r), p -> groups[kept.get(p)] != groups[r], 0))
                .sorted()
                .toArray();
        return state(whitening, prototypes, Math.max(1, distances[(int) (USUAL_SHARE * (distances.length - 1))]));
    }

    private static State state(double[] whitening, double[] prototypes, double limit) {
        return State.builder()
                .doubles("whitening", whitening)
                .doubles("prototypes", prototypes)
                .doubles("limit", limit)
                .build();
    }

    /** The distance to the nearest prototype in units of the limit. */
    double remoteness(double[] row) {
        return Double.isInfinite(limit) ? 0 : distance(row, any -> true, 0) / limit;
    }

    /** Quicker, since the first prototype within the limit settles it. */
    double strangeness(double[] row) {
        return Double.isInfinite(limit) ? 0 : strangeness(distance(row, any -> true, limit) / limit);
    }

    /** From 0 within the limit to 1. */
    static double strangeness(double remoteness) {
        return Math.max(0, Math.min(1, (remoteness - 1) / RAMP));
    }

    private double[] point(double[] row) {
        double[] point = new double[columns.length];
        for (int a = 0; a < point.length; a++) {
            for (int b = 0; b < point.length; b++) {
                point[a] += whitening[a * point.length + b] * row[columns[b]];
            }
        }
        return point;
    }

    /** Infinite if a measure is missing. The search stops at the first prototype that is near enough. */
    private double distance(double[] row, IntPredicate allowed, double enough) {
        double[] point = point(row);
        double nearest = Double.POSITIVE_INFINITY;
        for (int p = 0; p < prototypes.length / point.length && nearest > enough * enough; p++) {
            double sum = 0;
            for (int c = 0; c < point.length && sum < nearest; c++) {
                double difference = point[c] - prototypes[p * point.length + c];
                sum += difference * difference;
            }
            if (sum < nearest && allowed.test(p)) {
                nearest = sum;
            }
        }
        return Math.sqrt(nearest);
    }
}
