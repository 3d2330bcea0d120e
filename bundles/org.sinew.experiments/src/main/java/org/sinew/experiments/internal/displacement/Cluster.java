package org.sinew.experiments.internal.displacement;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.api.data.Block;
import org.sinew.api.data.Sensor;

/** Points in a space of features: those of one sensor during one activity of one run. */
record Cluster(List<double[]> points) {
    /** About one repetition of an exercise. */
    private static final int SECONDS = 2;

    /** A point for every two seconds without a missing value: the mean and the standard deviation of each axis. */
    static Cluster of(Sensor sensor, List<Block> bouts) {
        int length = (int) Math.max(2, Math.round(SECONDS * sensor.rateHz()));
        List<double[]> points = new ArrayList<>();
        for (Block bout : bouts) {
            for (int from = 0; from + length <= bout.size(); from += length) {
                double[] point = Stream.of(bout.slice(from, from + length).channels())
                        .flatMapToDouble(axis -> DoubleStream.of(mean(axis), Math.sqrt(variance(axis))))
                        .toArray();
                if (DoubleStream.of(point).allMatch(Double::isFinite)) {
                    points.add(point);
                }
            }
        }
        return new Cluster(points);
    }

    /** Whether there are enough points for a centre and a spread. */
    boolean isUsable() {
        return points.size() >= 2;
    }

    double[] centre() {
        return features().mapToDouble(Cluster::mean).toArray();
    }

    /** The variances of the features, summed. */
    double variance() {
        return features().mapToDouble(Cluster::variance).sum();
    }

    /** The distance between the centres, in units of the clusters' own spread. */
    double distanceTo(Cluster other) {
        double[] here = centre();
        double[] there = other.centre();
        double squared = IntStream.range(0, here.length)
                .mapToDouble(f -> Math.pow(here[f] - there[f], 2))
                .sum();
        return Math.sqrt(squared / ((variance() + other.variance()) / 2));
    }

    private Stream<double[]> features() {
        return IntStream.range(0, points.get(0).length)
                .mapToObj(f -> points.stream().mapToDouble(point -> point[f]).toArray());
    }

    private static double mean(double[] values) {
        return DoubleStream.of(values).sum() / values.length;
    }

    private static double variance(double[] values) {
        double mean = mean(values);
        return DoubleStream.of(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / (values.length - 1);
    }
}
