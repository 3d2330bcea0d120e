package org.sinew.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * How well a class's score tells its windows from all others.
 *
 * @param area under the whole curve: the chance that a window of the class outscores one of another, a tie being half
 * @param points of the curve from (0, 0) to (1, 1), thinned to what can be seen
 */
public record Roc(double area, List<Point> points) {
    private static final double VISIBLE = 0.005;

    /** The shares of the other windows, and of the class's own, that reach some score. */
    public record Point(double falsePositiveRate, double truePositiveRate) {}

    public Roc {
        points = List.copyOf(points);
    }

    /** From the scores of the class's own windows and of the others. Without either, the area is NaN. */
    public static Roc of(double[] own, double[] others) {
        if (own.length == 0 || others.length == 0) {
            return new Roc(Double.NaN, List.of());
        }
        double[] positives = DoubleStream.of(own).sorted().toArray();
        double[] negatives = DoubleStream.of(others).sorted().toArray();
        List<Point> points = new ArrayList<>(List.of(new Point(0, 0)));
        double wins = 0;
        int p = positives.length;
        int n = negatives.length;
        Point last = points.get(0);
        while (p > 0 || n > 0) {
            double score = Math.max(
                    p > 0 ? positives[p - 1] : Double.NEGATIVE_INFINITY,
                    n > 0 ? negatives[n - 1] : Double.NEGATIVE_INFINITY);
            int nextP = below(positives, p, score);
            int nextN = below(negatives, n, score);
            wins += (p - nextP) * (nextN + (n - nextN) / 2.0);
            p = nextP;
            n = nextN;
            Point point = new Point(1 - (double) n / negatives.length, 1 - (double) p / positives.length);
            // A long step is a tie, and its start is a corner.
            if (apart(last, point) && !last.equals(points.get(points.size() - 1))) {
                points.add(last);
            }
            if (p + n == 0 || apart(points.get(points.size() - 1), point)) {
                points.add(point);
            }
            last = point;
        }
        return new Roc(wins / positives.length / negatives.length, points);
    }

    private static int below(double[] sorted, int from, double score) {
        int at = from;
        while (at > 0 && !(sorted[at - 1] < score)) {
            at--;
        }
        return at;
    }

    private static boolean apart(Point a, Point b) {
        return b.falsePositiveRate - a.falsePositiveRate + b.truePositiveRate - a.truePositiveRate >= VISIBLE;
    }
}
