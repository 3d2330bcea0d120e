package org.sinew.opportunistic.internal.transfer.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.sinew.engine.Report;
import org.sinew.opportunistic.internal.transfer.mapping.BestFit;
import org.sinew.opportunistic.internal.transfer.mapping.Identification;
import org.sinew.opportunistic.internal.transfer.mapping.Pair;

/** Whether the mappings recover what Baños says that they can (2014, section 5.3.1), on simulated movements. */
final class KnownTransforms {
    private static final double RATE = 50;
    private static final int SAMPLES = 200;
    private static final int MOVEMENTS = 12;
    private static final int WAVES = 8;
    private static final double HIGHEST_HZ = 4;
    private static final double DELAY = 0.31;
    private static final double STEP = 1e-4;
    private static final Rotation TURN =
            new Rotation(new Vector3D(1, 2, 3), Math.toRadians(70), RotationConvention.VECTOR_OPERATOR);

    /** A point in space, by seconds. */
    private interface Movement {
        Vector3D at(double seconds);
    }

    private KnownTransforms() {}

    /** For each transformation, the BestFit of each mapping on movements that it has not seen. */
    static List<Report.Row> rows(List<Identification> mappings, long seed) {
        UnaryOperator<Movement> rotation = path -> t -> TURN.applyTo(path.at(t));
        UnaryOperator<Movement> scale =
                path -> t -> path.at(t).scalarMultiply(9.81).add(new Vector3D(1, -2, 3));
        UnaryOperator<Movement> delay = path -> t -> path.at(t - DELAY);
        UnaryOperator<Movement> derivative =
                path -> t -> path.at(t + STEP).subtract(path.at(t - STEP)).scalarMultiply(0.5 / STEP);
        Map<String, Function<Movement, Movement>> transforms = new LinkedHashMap<>();
        transforms.put("rotation by 70 degrees", rotation);
        transforms.put("scale of 9.81, and an offset", scale);
        transforms.put("delay of " + DELAY + " s", delay);
        transforms.put("derivative", derivative);
        transforms.put("second derivative", derivative.andThen(derivative));
        transforms.put(
                "rotation, scale, delay and derivative",
                rotation.andThen(scale).andThen(delay).andThen(derivative));
        SplittableRandom chance = new SplittableRandom(seed);
        List<Movement> movements =
                Stream.generate(() -> movement(chance)).limit(2L * MOVEMENTS).toList();
        List<Report.Row> rows = new ArrayList<>();
        transforms.forEach((name, transform) -> {
            List<Pair> pairs = movements.stream()
                    .map(path -> new Pair(sampled(path), sampled(transform.apply(path))))
                    .toList();
            rows.add(new Report.Row(
                    List.of(name),
                    mappings.stream()
                            .map(how -> BestFit.of(
                                    how.fit(pairs.subList(0, MOVEMENTS), RATE)::apply,
                                    pairs.subList(MOVEMENTS, pairs.size())))
                            .toList()));
        });
        return rows;
    }

    static String description() {
        return "BestFit on " + MOVEMENTS + " simulated movements, after learning from " + MOVEMENTS
                + " others. Each lasts 4 s at 50 Hz, begins and ends at rest, and is a sum of random waves of up to 4 Hz.";
    }

    private static Movement movement(SplittableRandom chance) {
        List<Movement> waves = Stream.<Movement>generate(() -> {
                    Vector3D swing = new Vector3D(chance.nextGaussian(), chance.nextGaussian(), chance.nextGaussian());
                    double pace = 2 * Math.PI * chance.nextDouble(HIGHEST_HZ);
                    double phase = chance.nextDouble(2 * Math.PI);
                    return t -> swing.scalarMultiply(Math.sin(pace * t + phase));
                })
                .limit(WAVES)
                .toList();
        double middle = SAMPLES / RATE / 2;
        return t -> waves.stream()
                .map(wave -> wave.at(t))
                .reduce(Vector3D.ZERO, Vector3D::add)
                .scalarMultiply(Math.exp(-3 * (t - middle) * (t - middle)));
    }

    private static double[][] sampled(Movement path) {
        double[][] channels = new double[3][SAMPLES];
        for (int t = 0; t < SAMPLES; t++) {
            double[] point = path.at(t / RATE).toArray();
            for (int axis = 0; axis < 3; axis++) {
                channels[axis][t] = point[axis];
            }
        }
        return channels;
    }
}
