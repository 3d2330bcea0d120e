package org.sinew.opportunistic.internal.bannach.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sinew.opportunistic.internal.bannach.method.Sample;
import org.sinew.opportunistic.internal.bannach.method.Trees;

/** The synthetic data of section 5.4.1: four round Gaussians, whose centres depend on one number. */
enum Series {
    /** Stacked six deviations apart in the new feature, and drawn apart in the old one. */
    OVERLAP(
            "Decreasing overlap",
            "Distance",
            "The classes lie far apart in the new feature. In the old one they lie this distance apart, in standard deviations.",
            1) {
        @Override
        List<Double> positions() {
            return IntStream.rangeClosed(0, 20)
                    .filter(i -> i <= 10 || i % 2 == 0)
                    .mapToObj(i -> i / 5.0)
                    .toList();
        }

        @Override
        double[] centre(int label, double distance) {
            return new double[] {label * distance, label * 6.0};
        }
    },

    /** Three on the diagonal, at a third, a half and two thirds. The fourth crosses them at half height. */
    MOVING(
            "A moving cluster",
            "Position",
            "Three classes lie on a diagonal, at 0.33, 0.5 and 0.67. The fourth moves along the old feature, and at 0.5 covers the middle one in both.",
            0.04) {
        @Override
        List<Double> positions() {
            return IntStream.rangeClosed(4, 20).mapToObj(i -> i / 24.0).toList();
        }

        @Override
        double[] centre(int label, double shift) {
            return label == 3 ? new double[] {shift, 0.5} : new double[] {(label + 2) / 6.0, (label + 2) / 6.0};
        }
    };

    private static final int CLASSES = 4;

    private final String title;
    private final String axis;
    private final String text;
    private final double deviation;

    Series(String title, String axis, String text, double deviation) {
        this.title = title;
        this.axis = axis;
        this.text = text;
        this.deviation = deviation;
    }

    abstract List<Double> positions();

    abstract double[] centre(int label, double position);

    String title() {
        return title;
    }

    String text() {
        return text;
    }

    String axis() {
        return axis;
    }

    /** With so many rows of each class to adapt on, and twice as many each to train and to test. */
    Case draw(Trees trees, double position, int perClass, long seed) {
        Random random = new Random(seed);
        return new Case(
                trees,
                sample(position, 2 * perClass, random),
                sample(position, perClass, random),
                sample(position, 2 * perClass, random),
                CLASSES,
                random.nextLong());
    }

    private Sample sample(double position, int perClass, Random random) {
        List<Integer> labels = IntStream.range(0, CLASSES * perClass)
                .mapToObj(row -> row % CLASSES)
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(labels, random);
        double[][] old = new double[labels.size()][1];
        double[] added = new double[labels.size()];
        for (int row = 0; row < added.length; row++) {
            double[] centre = centre(labels.get(row), position);
            old[row][0] = centre[0] + deviation * random.nextGaussian();
            added[row] = centre[1] + deviation * random.nextGaussian();
        }
        return new Sample(old, added, labels.stream().mapToInt(label -> label).toArray());
    }
}
