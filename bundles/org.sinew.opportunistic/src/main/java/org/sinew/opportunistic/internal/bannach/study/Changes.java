package org.sinew.opportunistic.internal.bannach.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sinew.engine.Report;

/**
 * The measures of section 5.4.4.
 *
 * @param points each case's change of accuracy
 */
record Changes(double[] points) {

    /** The headings of {@link #histogram}. */
    static final List<String> BINS =
            List.of("under -20", "to -10", "to -5", "to 0", "none", "to 5", "to 10", "to 20", "over 20");

    private static final double[] EDGES = {0, 5, 10, 20, Double.POSITIVE_INFINITY};

    private static final double BAR = 2.5;
    private static final int BARS = 16;

    /** Keeps a change that is 5 but for rounding on the same side of that edge. */
    private static final double ROUNDING = 1e-9;

    /** The sizes of the changes in one direction, rising: 1 for the better and -1 for the worse. */
    double[] sizes(int sign) {
        return DoubleStream.of(points)
                .map(change -> sign * change)
                .filter(size -> size > 0)
                .sorted()
                .toArray();
    }

    double sum(int sign) {
        return DoubleStream.of(sizes(sign)).sum();
    }

    /** NaN if nothing got worse. */
    double ratio() {
        return sum(-1) > 0 ? sum(1) / sum(-1) : Double.NaN;
    }

    /** By nearest rank, with its sign. */
    double percentile(int sign, int percent) {
        double[] sizes = sizes(sign);
        return sizes.length == 0 ? Double.NaN : sign * sizes[(percent * sizes.length + 99) / 100 - 1];
    }

    List<Double> histogram() {
        List<Double> counts = new ArrayList<>(List.of((double) (points.length - sizes(1).length - sizes(-1).length)));
        for (int bin = 1; bin < EDGES.length; bin++) {
            counts.add(0, count(-1, EDGES[bin - 1], EDGES[bin]));
            counts.add(count(1, EDGES[bin - 1], EDGES[bin]));
        }
        return counts;
    }

    /** The cases whose change in one direction is above {@code from}, and at most {@code to}. */
    private double count(int sign, double from, double to) {
        return (double) DoubleStream.of(sizes(sign))
                .filter(size -> size - ROUNDING > from && size - ROUNDING <= to)
                .count();
    }

    /** The outermost bar takes all that lies beyond it. */
    Report.Curve bars(String name, int sign) {
        return new Report.Curve(
                name,
                IntStream.range(0, BARS)
                        .mapToObj(bar -> sign * (bar + 0.5) * BAR)
                        .toList(),
                IntStream.range(0, BARS)
                        .mapToObj(bar ->
                                count(sign, bar * BAR, bar + 1 < BARS ? (bar + 1) * BAR : Double.POSITIVE_INFINITY))
                        .toList());
    }
}
