package org.sinew.signal.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Spells numbers with their units for messages. */
final class Amounts {
    private Amounts() {}

    static String hertz(double frequencyHz) {
        return plain(frequencyHz) + " Hz";
    }

    static String seconds(long nanos) {
        return plain(nanos / 1e9) + " s";
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number)
                .round(new MathContext(6))
                .stripTrailingZeros()
                .toPlainString();
    }
}
