package org.sinew.cli.internal.report;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.sinew.cli.internal.text.Words;
import org.sinew.engine.Report;

/**
 * A range that begins and ends on a round number.
 *
 * @param first the lowest tick, in steps
 * @param last the highest tick, in steps
 */
record Axis(Report.Style style, double step, long first, long last) {
    private static final int MOST_STEPS = 10;

    /** Fractions get the whole of 0 to 1, so that charts can be compared by eye. */
    static Axis over(Report.Style style, List<Double> values) {
        double[] sorted = DoubleStream.concat(
                        values.stream().mapToDouble(Double::doubleValue).filter(Double::isFinite),
                        style == Report.Style.FRACTION ? DoubleStream.of(0, 1) : DoubleStream.empty())
                .sorted()
                .toArray();
        double low = sorted.length == 0 ? 0 : sorted[0];
        double high = sorted.length == 0 || sorted[sorted.length - 1] == low ? low + 1 : sorted[sorted.length - 1];
        double least = style == Report.Style.COUNT ? Math.max(1, (high - low) / MOST_STEPS) : (high - low) / 6;
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double step = power
                * DoubleStream.of(1, 2, 5)
                        .filter(round -> round * power >= least)
                        .findFirst()
                        .orElse(10);
        return new Axis(style, step, (long) Math.floor(low / step + 1e-9), (long) Math.ceil(high / step - 1e-9));
    }

    double[] ticks() {
        return LongStream.rangeClosed(first, last)
                .mapToDouble(tick -> (double) tick * step)
                .toArray();
    }

    /** How far along a value lies, from 0 to 1. */
    double share(double value) {
        return (value / step - (double) first) / (double) (last - first);
    }

    String label(double tick) {
        return style == Report.Style.FRACTION ? Words.number(tick * 100) + "%" : Words.number(tick);
    }
}
