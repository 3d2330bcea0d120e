package org.sinew.formats.internal.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The usual spellings of a missing number, in any letter case. */
final class Missing {
    private static final long LOWER_CASE = 0x20 * Words.ONES;
    private static final long[] SPELLINGS =
            pack("nan", "na", "n/a", "null", "none", "nil", "missing", "#n/a", "<na>", "-nan", "?", "-", "--", ".");

    private Missing() {}

    static boolean isSpelled(byte[] bytes, int from, int to) {
        int length = to - from;
        if (length == 0 || length >= Long.BYTES) {
            return length == 0;
        }
        long word = (Words.at(bytes, from) | LOWER_CASE) & ((1L << (Byte.SIZE * length)) - 1);
        for (long spelling : SPELLINGS) {
            if (word == spelling) {
                return true;
            }
        }
        return false;
    }

    private static long[] pack(String... spellings) {
        long[] words = new long[spellings.length];
        for (int i = 0; i < words.length; i++) {
            words[i] = Words.at(Arrays.copyOf(spellings[i].getBytes(StandardCharsets.US_ASCII), Long.BYTES), 0);
        }
        return words;
    }
}
