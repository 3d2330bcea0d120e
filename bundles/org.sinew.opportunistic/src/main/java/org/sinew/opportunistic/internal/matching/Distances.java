package org.sinew.opportunistic.internal.matching;

import java.util.stream.IntStream;

/** A value for each pair of points, kept once. */
final class Distances {
    private final float[][] below;

    interface Measure {
        double between(int later, int earlier);
    }

    Distances(int points, Measure measure) {
        below = new float[points][];
        for (int i = 0; i < points; i++) {
            below[i] = new float[i];
            for (int j = 0; j < i; j++) {
                below[i][j] = (float) measure.between(i, j);
            }
        }
    }

    static Distances squared(double[][] rows) {
        return new Distances(rows.length, (i, j) -> squared(rows[i], rows[j]));
    }

    static double squared(double[] a, double[] b) {
        double sum = 0;
        for (int f = 0; f < a.length; f++) {
            sum += (a[f] - b[f]) * (a[f] - b[f]);
        }
        return sum;
    }

    int points() {
        return below.length;
    }

    /** For two different points. */
    double get(int one, int other) {
        return one > other ? below[one][other] : below[other][one];
    }

    void set(int one, int other, double value) {
        below[Math.max(one, other)][Math.min(one, other)] = (float) value;
    }

    /** Other points, the nearest first; fewer than {@code count} if there are not so many. */
    int[] nearest(int point, int count) {
        int[] nearest = new int[Math.min(count, points() - 1)];
        int found = 0;
        for (int other = 0; other < points(); other++) {
            if (other != point && (found < nearest.length || get(point, other) < get(point, nearest[found - 1]))) {
                int at = Math.min(found, nearest.length - 1);
                for (; at > 0 && get(point, other) < get(point, nearest[at - 1]); at--) {
                    nearest[at] = nearest[at - 1];
                }
                nearest[at] = other;
                found = Math.min(found + 1, nearest.length);
            }
        }
        return nearest;
    }

    /** The mean distance to the nearest other points. */
    double reach(int point, int count) {
        return IntStream.of(nearest(point, count))
                .mapToDouble(other -> get(point, other))
                .average()
                .orElse(0);
    }
}
