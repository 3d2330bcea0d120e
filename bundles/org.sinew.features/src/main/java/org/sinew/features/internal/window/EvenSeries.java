package org.sinew.features.internal.window;

import java.util.Arrays;
import org.sinew.api.feature.Samples;

/** A channel's departures from its mean at evenly spaced times, as transforms need them. */
public final class EvenSeries {
    /** How far from an even grid, in steps, a timestamp may lie. One lost sample puts some a third of a step off. */
    private static final double SLACK = 0.25;

    /** Bounds the work for a window that is nearly all hole. */
    private static final int MOST_POINTS_PER_VALUE = 64;

    private final double periodSeconds;
    private double[] values = {};
    private int size;
    private double stepSeconds;

    EvenSeries(double rateHz) {
        periodSeconds = 1 / rateHz;
    }

    /** The series in an array of its own. */
    public static double[] of(Samples samples, double rateHz) {
        EvenSeries series = new EvenSeries(rateHz);
        series.load(samples);
        return series.values;
    }

    /** Takes the values as they are if they are evenly spaced, and otherwise interpolates them at the usual rate. */
    void load(Samples samples) {
        int count = samples.size();
        double span = count < 2 ? 0 : samples.seconds(count - 1) - samples.seconds(0);
        boolean even = isEven(samples, span);
        long points = Math.min(Math.round(span / periodSeconds) + 1, (long) MOST_POINTS_PER_VALUE * count);
        size = even ? count : (int) Math.max(2, points);
        if (values.length < size) {
            values = new double[size];
        }
        // Rounded timestamps must not nudge a bin over the edge of a band.
        boolean usual = size < 2 || Math.abs(span - (size - 1) * periodSeconds) <= SLACK * periodSeconds;
        stepSeconds = usual ? periodSeconds : span / (size - 1);
        if (count == 0 || samples.variance() == 0) {
            Arrays.fill(values, 0, size, 0);
        } else if (even) {
            double mean = samples.mean();
            for (int i = 0; i < size; i++) {
                values[i] = samples.value(i) - mean;
            }
        } else {
            interpolate(samples, span);
        }
    }

    /** A buffer whose first {@link #size} entries are the series. */
    double[] values() {
        return values;
    }

    int size() {
        return size;
    }

    double stepSeconds() {
        return stepSeconds;
    }

    private static boolean isEven(Samples samples, double span) {
        double step = span / (samples.size() - 1);
        for (int i = 1; i < samples.size() - 1; i++) {
            if (Math.abs(samples.seconds(i) - samples.seconds(0) - i * step) > SLACK * step) {
                return false;
            }
        }
        return true;
    }

    private void interpolate(Samples samples, double span) {
        int right = 1;
        for (int i = 0; i < size; i++) {
            double time = samples.seconds(0) + span * i / (size - 1);
            while (right < samples.size() - 1 && samples.seconds(right) < time) {
                right++;
            }
            double before = samples.value(right - 1);
            double share = (time - samples.seconds(right - 1)) / (samples.seconds(right) - samples.seconds(right - 1));
            values[i] = before - samples.mean() + (samples.value(right) - before) * share;
        }
    }
}
