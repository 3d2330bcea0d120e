package org.sinew.formats.internal.table;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A table's clock and usual rate.
 *
 * @param column where the times are, or {@link Header#ABSENT}
 * @param first the time of the first row
 */
record Timing(Clock clock, int column, double rateHz, long first) {
    static final double LOWEST_RATE = 1e-4;
    static final double HIGHEST_RATE = 100_000;

    /** Numbers without a unit are taken for seconds only if that gives a rate that wearable sensors have. */
    private static final double LONGEST_LIKELY_STEP = 1.5;

    private static final double SHORTEST_LIKELY_STEP = 0.5e-4;

    /** The years 2000 and 2100, in seconds since 1970. */
    private static final double EARLIEST_EPOCH = 9.46e8;

    private static final double LATEST_EPOCH = 4.1e9;

    static boolean isEpoch(double seconds) {
        return seconds > EARLIEST_EPOCH && seconds < LATEST_EPOCH;
    }

    static boolean isLikelyStep(double seconds) {
        return seconds >= SHORTEST_LIKELY_STEP && seconds <= LONGEST_LIKELY_STEP;
    }

    static String plain(double number) {
        return Double.isFinite(number)
                ? new BigDecimal(number, new MathContext(number == Math.rint(number) ? 16 : 3))
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(number);
    }
}
