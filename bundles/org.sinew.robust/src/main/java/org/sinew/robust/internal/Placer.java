package org.sinew.robust.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.sinew.api.Part;
import org.sinew.api.State;
import org.sinew.api.decision.Classifier;

/** Tells from one window at which of some places a sensor is worn, and whether it is turned. */
final class Placer {
    private static final int MOST_ROWS = 8000;

    private final Expert expert;
    private final int places;

    Placer(State state, Part<Classifier> base, Layout layout, int places) {
        this.places = places;
        expert = new Expert(state, base, layout.names().size(), 2 * places);
    }

    /** Each row is shown as it is and turned at random. The class is twice the place, plus one if turned. */
    static State train(Part<Classifier> base, Layout layout, List<double[]> rows, int[] places, long seed) {
        Random random = new Random(seed);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, rows.size()).boxed().toList());
        Collections.shuffle(order, random);
        int[] directions = layout.poseStarts(false);
        int[] covariances = layout.poseStarts(true);
        List<double[]> shown = new ArrayList<>();
        IntStream.Builder labels = IntStream.builder();
        for (int r : order.subList(0, Math.min(MOST_ROWS, order.size()))) {
            shown.add(rows.get(r));
            labels.add(2 * places[r]);
            if (covariances.length > 0) {
                shown.add(turned(rows.get(r), directions, covariances, rotation(random)));
                labels.add(2 * places[r] + 1);
            }
        }
        return Expert.train(base, shown, labels.build().toArray(), layout.placing());
    }

    /** For each place, the chances that the sensor is there upright and turned. */
    double[] chances(double[] row) {
        return expert.scores(row, 2 * places);
    }

    /** Uniform over all rotations, from a random unit quaternion. */
    static double[][] rotation(Random random) {
        double w = random.nextGaussian();
        double x = random.nextGaussian();
        double y = random.nextGaussian();
        double z = random.nextGaussian();
        double s = 2 / (w * w + x * x + y * y + z * z);
        return new double[][] {
            {1 - s * (y * y + z * z), s * (x * y - z * w), s * (x * z + y * w)},
            {s * (x * y + z * w), 1 - s * (x * x + z * z), s * (y * z - x * w)},
            {s * (x * z - y * w), s * (y * z + x * w), 1 - s * (x * x + y * y)}
        };
    }

    /** A direction d becomes R d, and a covariance C becomes R C Rᵀ. */
    static double[] turned(double[] row, int[] directions, int[] covariances, double[][] rotation) {
        double[] turned = row.clone();
        for (int at : directions) {
            for (int a = 0; a < 3; a++) {
                turned[at + a] = rotation[a][0] * row[at] + rotation[a][1] * row[at + 1] + rotation[a][2] * row[at + 2];
            }
        }
        int[][] place = {{0, 1, 2}, {1, 3, 4}, {2, 4, 5}};
        for (int at : covariances) {
            for (int a = 0; a < 3; a++) {
                for (int b = a; b < 3; b++) {
                    double sum = 0;
                    for (int k = 0; k < 9; k++) {
                        sum += rotation[a][k / 3] * row[at + place[k / 3][k % 3]] * rotation[b][k % 3];
                    }
                    turned[at + place[a][b]] = sum;
                }
            }
        }
        return turned;
    }
}
