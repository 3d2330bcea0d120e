package org.sinew.robust.internal;

import java.util.stream.IntStream;

/** Gives each sensor of a family the place that it seems to be at. */
final class Seating {
    /** A swap must make the observations this much more likely, as a logarithm, for each sensor that it displaces. */
    private static final double COST = 1.0;

    private Seating() {}

    /**
     * For each sensor, its place. Starting from their own, the best exchange of two is made for as long as one pays.
     *
     * @param logChances of each sensor being at each place; all equal for a sensor of which nothing is known
     */
    static int[] of(double[][] logChances) {
        int[] places = IntStream.range(0, logChances.length).toArray();
        while (true) {
            double best = 1e-9;
            int first = -1;
            int second = -1;
            for (int a = 0; a < places.length; a++) {
                for (int b = a + 1; b < places.length; b++) {
                    double gain = worth(logChances, a, places[b])
                            + worth(logChances, b, places[a])
                            - worth(logChances, a, places[a])
                            - worth(logChances, b, places[b]);
                    if (gain > best) {
                        best = gain;
                        first = a;
                        second = b;
                    }
                }
            }
            if (first < 0) {
                return places;
            }
            int held = places[first];
            places[first] = places[second];
            places[second] = held;
        }
    }

    private static double worth(double[][] logChances, int sensor, int place) {
        return logChances[sensor][place] - (sensor == place ? 0 : COST);
    }
}
