package org.sinew.formats.internal.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * Estimates a sensor's rate from timestamps that may be rounded, jittered, bunched, repeated or broken by holes. The
 * period is the least-squares slope of time against row number, pooled over the stretches between holes.
 */
final class Rates {
    private static final MathContext FOUR_DIGITS = new MathContext(4);
    private static final double MILLISECOND = 1e-3;
    private static final int BURST = 64;
    private static final int UNEVEN = 6;

    private double rowSquares;
    private double products;
    private double timeSquares;
    private int freedom;

    private Rates() {}

    /**
     * The rate to four digits, or the nearest whole number if the data cannot tell it from that.
     *
     * @param steps seconds from each row to the next, none negative; NaN where the clock may restart
     * @return empty if time never advances
     */
    static OptionalDouble estimate(double[] steps) {
        double[] rises = Arrays.stream(steps).filter(step -> step > 0).toArray();
        if (rises.length == 0) {
            return OptionalDouble.empty();
        }
        // A coarse clock repeats all the time, and each row is then a sample. A rare repeat is a row too many.
        boolean coarse = 10 * Arrays.stream(steps).filter(step -> step == 0).count() > rises.length;
        Rates fit = new Rates();
        double[] sorted = DoubleStream.of(rises).sorted().toArray();
        double median = sorted[(sorted.length - 1) / 2];
        if (isUneven(sorted, median)) {
            fit.addStretches(steps, UNEVEN * median, true, false);
        } else {
            fit.addStretches(steps, longestStep(rises, sorted, median), coarse, coarse);
        }
        if (fit.products == 0) {
            fit.addStretches(steps, Double.POSITIVE_INFINITY, true, false);
        }
        double period = fit.products / fit.rowSquares;
        double rate = 1 / period;
        if (!Double.isFinite(rate) || rate <= 0) {
            return OptionalDouble.empty();
        }
        double residual = Math.max(0, fit.timeSquares - period * fit.products) / Math.max(1, fit.freedom - 1);
        double doubt = Math.min(0.01, 4 * Math.sqrt(residual / fit.rowSquares) / period);
        return OptionalDouble.of(
                Math.abs(Math.rint(rate) - rate) <= doubt * rate
                        ? Math.rint(rate)
                        : new BigDecimal(rate, FOUR_DIGITS).doubleValue());
    }

    /** Whether the steps are those of a sensor at this rate, however many of its samples were lost. */
    static boolean fitGrid(double[] steps, double rateHz) {
        double[] periods = Arrays.stream(steps)
                .filter(step -> step > 0)
                .map(step -> step * rateHz)
                .toArray();
        long whole = Arrays.stream(periods)
                .filter(count -> count > 0.5 && Math.abs(count - Math.rint(count)) < 1e-3 * count)
                .count();
        long single = Arrays.stream(periods)
                .filter(count -> Math.abs(count - 1) < 1e-3)
                .count();
        return single > 0 && 10 * single >= periods.length && 10 * whole >= 9L * periods.length;
    }

    /** The longest step that is not a hole. */
    private static double longestStep(double[] rises, double[] sorted, double median) {
        double usual = usualMean(rises);
        if (usual > 2 * median) {
            // Samples come in bursts, and the pauses between bursts are not holes.
            double[] pauses = Arrays.stream(sorted).filter(step -> step > usual).toArray();
            return pauses.length == 0 ? usual : 3 * pauses[(pauses.length - 1) / 2];
        }
        // Jitter shows in the short steps, where no hole can be mistaken for it.
        double jitter = median - sorted[sorted.length / 50];

        double rounding = Math.abs(median / MILLISECOND - 1) < 0.01 ? MILLISECOND : 0;
        return 1.001 * (median + Math.max(Math.max(median / 2, 1.5 * jitter), rounding));
    }

    /** Whether there is no grid to fall off, as when rows are stamped on arrival. Then only a long pause is a hole. */
    private static boolean isUneven(double[] sorted, double median) {
        long far = Arrays.stream(sorted).filter(step -> step > 1.75 * median).count();
        return 3 * (median - sorted[sorted.length / 20]) > median
                && 20 * far > sorted.length
                && sorted[sorted.length * 99 / 100] < UNEVEN * median;
    }

    /** The median, over runs of rows, of the mean step. */
    private static double usualMean(double[] rises) {
        int length = Math.max(1, Math.min(BURST, rises.length / 8));
        double[] means = new double[rises.length / length];
        Arrays.setAll(
                means, i -> Arrays.stream(rises, i * length, (i + 1) * length).sum() / length);
        Arrays.sort(means);
        return means[(means.length - 1) / 2];
    }

    /**
     * Fits the first row of each distinct time.
     *
     * @param partial whether a stretch may begin part way through a run of equal times, which then says nothing
     */
    private void addStretches(double[] steps, double longest, boolean repeats, boolean partial) {
        double[] rows = new double[steps.length + 1];
        double[] times = new double[steps.length + 1];
        int start = partial ? 1 : 0;
        int count = 1;
        int row = 0;
        for (double step : steps) {
            row++;
            if (step > 0 && step <= longest) {
                rows[count] = row;
                times[count] = times[count - 1] + step;
                count++;
            } else if (step != 0 || !repeats) {
                add(rows, times, start, count);
                count = 1;
                row = 0;
            }
        }
        add(rows, times, start, count);
    }

    private void add(double[] rows, double[] times, int from, int to) {
        if (to - from < 2) {
            return;
        }
        double meanRow = Arrays.stream(rows, from, to).sum() / (to - from);
        double meanTime = Arrays.stream(times, from, to).sum() / (to - from);
        for (int i = from; i < to; i++) {
            rowSquares += (rows[i] - meanRow) * (rows[i] - meanRow);
            products += (rows[i] - meanRow) * (times[i] - meanTime);
            timeSquares += (times[i] - meanTime) * (times[i] - meanTime);
        }
        freedom += to - from - 1;
    }
}
