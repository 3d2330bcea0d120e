package org.sinew.sync.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Block;

/**
 * Cues on an even grid, made fit for correlating: on a logarithmic scale, less their local mean, and with lively and
 * calm stretches counting nearly alike.
 *
 * @param start the time of the first value
 */
record Envelope(long start, float[] values) {
    /** Slower sensors leave steps empty. So many are bridged; a longer hole says nothing. */
    private static final int LONGEST_BRIDGE = 12;

    private static final int MEAN_REACH = 12;
    private static final int POWER_REACH = 125;
    private static final long MOST_STEPS = 1L << 26;

    static Envelope of(Block cues) {
        long[] times = cues.times();
        long steps = (times[times.length - 1] - times[0]) / MovementAligner.STEP + 1;
        if (steps > MOST_STEPS) {
            throw new BadInputException("a recording of more than 31 days cannot be aligned in one piece");
        }
        double floor = DoubleStream.of(cues.channel(0)).average().orElse(0) / 2 + Double.MIN_NORMAL;
        float[] values = new float[(int) steps];
        Arrays.fill(values, Float.NaN);
        int last = -1;
        for (int i = 0; i < times.length; i++) {
            int at = (int) ((times[i] - times[0]) / MovementAligner.STEP);
            values[at] = (float) Math.log1p(cues.channel(0)[i] / floor);
            for (int between = last + 1; last >= 0 && at - last <= LONGEST_BRIDGE && between < at; between++) {
                values[between] = values[last] + (values[at] - values[last]) * (between - last) / (at - last);
            }
            last = at;
        }
        float[] means = around(values, MEAN_REACH);
        float[] squares = new float[values.length];
        double power = 0;
        for (int i = 0; i < values.length; i++) {
            values[i] = Float.isNaN(values[i]) ? 0 : values[i] - means[i];
            squares[i] = values[i] * values[i];
            power += squares[i] / values.length;
        }
        float[] local = around(squares, POWER_REACH);
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) (values[i] / Math.sqrt(local[i] + power / 2 + 1e-12));
        }
        return new Envelope(times[0], values);
    }

    /** The mean of the values within reach of each. */
    private static float[] around(float[] values, int reach) {
        float[] means = new float[values.length];
        double sum = 0;
        int count = 0;
        for (int i = -reach; i < values.length; i++) {
            if (i + reach < values.length && !Float.isNaN(values[i + reach])) {
                sum += values[i + reach];
                count++;
            }
            if (i > reach && !Float.isNaN(values[i - reach - 1])) {
                sum -= values[i - reach - 1];
                count--;
            }
            if (i >= 0) {
                means[i] = (float) (sum / Math.max(1, count));
            }
        }
        return means;
    }

    /** So many values from an index on, with 0 outside the recording, in an array of a given size. */
    double[] part(long from, int count, int size) {
        double[] part = new double[size];
        for (long i = Math.max(0, from); i < Math.min(values.length, from + count); i++) {
            part[(int) (i - from)] = values[(int) i];
        }
        return part;
    }

    /** The mean product of a stretch of this with another envelope, at so many lags from {@code there} on. */
    float[] correlate(int from, int length, Envelope other, long there, int lags) {
        int size = Integer.highestOneBit(length + lags - 1) << 1;
        double[][] own = {part(from, length, size), new double[size]};
        double[][] theirs = {other.part(there, length + lags - 1, size), new double[size]};
        FastFourierTransformer.transformInPlace(own, DftNormalization.STANDARD, TransformType.FORWARD);
        FastFourierTransformer.transformInPlace(theirs, DftNormalization.STANDARD, TransformType.FORWARD);
        for (int k = 0; k < size; k++) {
            double real = own[0][k] * theirs[0][k] + own[1][k] * theirs[1][k];
            own[1][k] = own[0][k] * theirs[1][k] - own[1][k] * theirs[0][k];
            own[0][k] = real;
        }
        FastFourierTransformer.transformInPlace(own, DftNormalization.STANDARD, TransformType.INVERSE);
        float[] products = new float[lags];
        for (int lag = 0; lag < lags; lag++) {
            products[lag] = (float) (own[0][lag] / length);
        }
        return products;
    }
}
