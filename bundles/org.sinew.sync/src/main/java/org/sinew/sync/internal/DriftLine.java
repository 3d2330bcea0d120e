package org.sinew.sync.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** An offset that changes evenly: {@code offset} at {@code middle}, in any one unit. */
record DriftLine(double middle, double offset, double drift) {
    static final String HELP = "The greatest difference between the clocks' rates that is looked for.";

    private static final int ROUNDS = 5;

    /** Tukey's constant: a point this many deviations off has no weight. */
    private static final double OUTLYING = 4.685;

    record Point(double time, double offset, double weight) {}

    double at(double time) {
        return offset + drift * (time - middle);
    }

    /**
     * The weighted least-squares line near this one, with outliers dropped. Points that lie close together in time say
     * little of the drift, which then stays near 0.
     *
     * @param deviation of a point that is no outlier
     */
    DriftLine fitted(List<Point> points, double deviation, double greatestDrift) {
        DriftLine line = this;
        for (int round = 0; round < ROUNDS; round++) {
            DriftLine last = line;
            List<Point> kept = points.stream()
                    .map(point -> {
                        double far = (point.offset - last.at(point.time)) / (OUTLYING * deviation);
                        return new Point(
                                point.time, point.offset, point.weight * Math.pow(Math.max(0, 1 - far * far), 2));
                    })
                    .filter(point -> point.weight > 0)
                    .toList();
            if (kept.isEmpty()) {
                return line;
            }
            double weight = sum(kept, point -> 1);
            double time = sum(kept, Point::time) / weight;
            double mean = sum(kept, Point::offset) / weight;
            double prior = weight / kept.size() * Math.pow(2 * deviation / (greatestDrift + 1e-12), 2);
            double slope = sum(kept, point -> (point.time - time) * (point.offset - mean))
                    / (prior + sum(kept, point -> Math.pow(point.time - time, 2)));
            line = new DriftLine(time, mean, Math.max(-greatestDrift, Math.min(greatestDrift, slope)));
        }
        return line;
    }

    private static double sum(List<Point> points, ToDoubleFunction<Point> term) {
        return points.stream()
                .mapToDouble(point -> point.weight * term.applyAsDouble(point))
                .sum();
    }
}
