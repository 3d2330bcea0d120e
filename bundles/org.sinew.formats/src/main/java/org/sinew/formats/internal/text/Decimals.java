package org.sinew.formats.internal.text;

import java.nio.charset.StandardCharsets;

/**
 * Parses {@code [sign] digits [mark digits] [e [sign] digits]} from bytes, to exactly the value that
 * {@link Double#parseDouble} gives. Java's own spellings ({@code 1d}, hexadecimal, {@code Infinity}) are not numbers
 * here.
 */
final class Decimals {
    /** The powers of ten that a double holds exactly. */
    private static final double[] TENS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private static final int DIGITS_IN_A_LONG = 19;
    static final int NO_EXPONENT = Integer.MIN_VALUE;

    private Decimals() {}

    /** The value, infinite if it overflows, or NaN if the text is not a number. */
    static double parse(byte[] bytes, int from, int to, byte mark) {
        int first = afterSign(bytes, from, to);
        int at = first;
        int markAt = -1;
        long digits = 0;
        int significant = 0;
        for (; at < to; at++) {
            int digit = bytes[at] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = digits * 10 + digit;
                significant += (significant | digit) == 0 ? 0 : 1;
            } else if (bytes[at] == mark && markAt < 0) {
                markAt = at;
            } else {
                break;
            }
        }
        int exponent = exponent(bytes, at, to);
        if (exponent == NO_EXPONENT || at - first == (markAt < 0 ? 0 : 1)) {
            return Double.NaN;
        }
        double size = significant > DIGITS_IN_A_LONG
                ? Double.NaN
                : scale(digits, markAt < 0 ? exponent : exponent - (at - markAt - 1));
        if (Double.isNaN(size)) {
            size = Double.parseDouble(
                    new String(bytes, first, to - first, StandardCharsets.ISO_8859_1).replace((char) mark, '.'));
        }
        return bytes[from] == '-' ? -size : size;
    }

    /** Unsigned {@code digits} times a power of ten, correctly rounded, or NaN if that takes more work. */
    private static double scale(long digits, int power) {
        if (digits >>> 53 == 0 && Math.abs(power) < TENS.length) {
            // Both operands are exact, so the one rounding is the right one (Clinger 1990).
            return power < 0 ? (double) digits / TENS[-power] : (double) digits * TENS[power];
        }
        return digits == 0 ? 0 : LongDecimals.scale(digits, power);
    }

    static int afterSign(byte[] bytes, int from, int to) {
        return from < to && (bytes[from] == '-' || bytes[from] == '+') ? from + 1 : from;
    }

    /** The value of a tail such as {@code e-3}, 0 for no tail, or {@link #NO_EXPONENT} for anything else. */
    static int exponent(byte[] bytes, int from, int to) {
        if (from == to) {
            return 0;
        }
        int first = afterSign(bytes, from + 1, to);
        if ((bytes[from] | 0x20) != 'e' || first == to) {
            return NO_EXPONENT;
        }
        int value = 0;
        for (int at = first; at < to; at++) {
            int digit = bytes[at] - '0';
            if (digit < 0 || digit > 9) {
                return NO_EXPONENT;
            }
            value = Math.min(value * 10 + digit, 100_000_000);
        }
        return bytes[from + 1] == '-' ? -value : value;
    }
}
