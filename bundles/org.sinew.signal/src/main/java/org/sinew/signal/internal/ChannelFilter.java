package org.sinew.signal.internal;

import java.util.Arrays;

/**
 * Runs a cascade over one channel. It filters the difference from the first value, which is the same as starting from a
 * state in which that value had always been there.
 */
final class ChannelFilter {
    /** Up to this many absent samples are bridged; after more, the filter starts afresh. */
    private static final int LONGEST_BRIDGE = 25;

    /** How late a sample may be, in periods, before one counts as lost. */
    private static final double LATENESS = 0.75;

    /** A fading response is cut off here, before it reaches the slow subnormal numbers. */
    private static final double NEGLIGIBLE = 1e-200;

    private final Biquad[] sections;
    private final boolean passesConstant;
    private final double periodNanos;
    private final double[] state;
    private double level;
    private double lastValue = Double.NaN;
    private long lastTime;

    ChannelFilter(Cascade cascade, long periodNanos) {
        sections = cascade.sections().toArray(Biquad[]::new);
        passesConstant = cascade.passesConstant();
        this.periodNanos = (double) periodNanos;
        state = new double[2 * sections.length];
    }

    double[] apply(long[] times, double[] values) {
        double[] filtered = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            filtered[i] = Double.isFinite(values[i]) ? next(times[i], values[i]) : Double.NaN;
        }
        return filtered;
    }

    private double next(long time, double value) {
        long absent = (long) (Math.abs((time - lastTime) / periodNanos) - LATENESS);
        if (Double.isNaN(lastValue) || absent > LONGEST_BRIDGE) {
            Arrays.fill(state, 0);
            level = value;
        } else {
            for (int k = 1; k <= absent; k++) {
                step(lastValue + (value - lastValue) * k / (absent + 1) - level);
            }
        }
        double change = step(value - level);
        lastTime = time;
        // A wild value that overflows the state must not spoil the rest of the stream.
        lastValue = Double.isFinite(change) ? value : Double.NaN;
        return passesConstant ? level + change : change;
    }

    /** The transposed direct form II. */
    private double step(double input) {
        double x = input;
        for (int s = 0; s < sections.length; s++) {
            Biquad section = sections[s];
            double y = section.b0() * x + state[2 * s];
            if (Math.abs(y) < NEGLIGIBLE) {
                y = 0;
            }
            state[2 * s] = section.b1() * x - section.a1() * y + state[2 * s + 1];
            state[2 * s + 1] = section.b2() * x - section.a2() * y;
            x = y;
        }
        return x;
    }
}
