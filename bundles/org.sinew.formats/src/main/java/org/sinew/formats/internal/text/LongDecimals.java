package org.sinew.formats.internal.text;

import java.math.BigInteger;

/**
 * Converts numbers of 16 to 19 digits, which is how Python and phones write them, by one multiplication with the
 * leading 64 bits of the power of ten. It gives up where the bits left out could change the rounding.
 */
final class LongDecimals {
    private static final int REACH = 64;

    /** Ten to the power {@code i - REACH} is a little over {@code LEADING[i]} times two to the {@code SHIFT[i]}. */
    private static final long[] LEADING = new long[2 * REACH + 1];

    private static final int[] SHIFT = new int[2 * REACH + 1];

    static {
        int headroom = 512;
        BigInteger one = BigInteger.ONE.shiftLeft(headroom);
        for (int power = -REACH; power <= REACH; power++) {
            BigInteger ten = BigInteger.TEN.pow(Math.abs(power));
            BigInteger scaled = power < 0 ? one.divide(ten) : one.multiply(ten);
            int surplus = scaled.bitLength() - Long.SIZE;
            LEADING[power + REACH] = scaled.shiftRight(surplus).longValue();
            SHIFT[power + REACH] = surplus - headroom;
        }
    }

    private LongDecimals() {}

    /** Unsigned, non-zero {@code digits} times ten to the {@code power}, correctly rounded, or NaN. */
    static double scale(long digits, int power) {
        if (Math.abs(power) > REACH) {
            return Double.NaN;
        }
        int zeros = Long.numberOfLeadingZeros(digits);
        long a = digits << zeros;
        long b = LEADING[power + REACH];
        // Both have their top bit set, so this is the high half of the unsigned product. The truth is under 2 more.
        long product = Math.multiplyHigh(a, b) + a + b;
        int spare = product < 0 ? 11 : 10;
        long rest = product & ((1L << spare) - 1);
        long half = 1L << (spare - 1);
        if (rest == half || rest == half - 1) {
            return Double.NaN;
        }
        long mantissa = (product >>> spare) + (rest > half ? 1 : 0);
        int twos = SHIFT[power + REACH] + Long.SIZE + spare - zeros;
        return (double) mantissa * Double.longBitsToDouble((long) (twos + Double.MAX_EXPONENT) << 52);
    }
}
