package org.sinew.formats.internal.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Looks at text eight bytes at a time. Every array needs {@link #SLACK} spare bytes after its text. */
final class Words {
    static final int SLACK = 2 * Long.BYTES;
    static final long ONES = 0x0101010101010101L;
    static final long HIGH_BITS = 0x8080808080808080L;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Words() {}

    /** The eight bytes from {@code at}, the first one lowest. */
    static long at(byte[] bytes, int at) {
        return (long) LONGS.get(bytes, at);
    }

    /** Where the byte that fills {@code pattern} first occurs, or {@code to}. */
    static int find(byte[] bytes, int from, int to, long pattern) {
        for (int at = from; at < to; at += Long.BYTES) {
            long hits = zeros(at(bytes, at) ^ pattern);
            if (hits != 0) {
                return Math.min(to, at + (Long.numberOfTrailingZeros(hits) >>> 3));
            }
        }
        return to;
    }

    /** Where a line feed or carriage return first occurs, or {@code to}. */
    static int findLineEnd(byte[] bytes, int from, int to) {
        for (int at = from; at < to; at += Long.BYTES) {
            long word = at(bytes, at);
            long hits = zeros(word ^ ('\n' * ONES)) | zeros(word ^ ('\r' * ONES));
            if (hits != 0) {
                return Math.min(to, at + (Long.numberOfTrailingZeros(hits) >>> 3));
            }
        }
        return to;
    }

    /** How many of a word's first bytes are digits. */
    static int countDigits(long word) {
        long values = word ^ ('0' * ONES);
        return Long.numberOfTrailingZeros(((values + (0x80 - 10) * ONES) | values) & HIGH_BITS) >>> 3;
    }

    /** The number that a word's first one to eight digits spell. Neighbours join into twos, fours and an eight. */
    static int valueOfDigits(long word, int count) {
        long digits = (word & (0x0F * ONES)) << (Long.SIZE - Byte.SIZE * count);
        digits = ((digits * (10 * 0x100 + 1)) >>> 8) & 0x00FF00FF00FF00FFL;
        digits = ((digits * (100 * 0x10000 + 1)) >>> 16) & 0x0000FFFF0000FFFFL;
        return (int) ((digits * (10000 * 0x100000000L + 1)) >>> 32);
    }

    /** Marks the lowest zero byte by its high bit. Marks above that one mean nothing. */
    private static long zeros(long word) {
        return (word - ONES) & ~word & HIGH_BITS;
    }
}
