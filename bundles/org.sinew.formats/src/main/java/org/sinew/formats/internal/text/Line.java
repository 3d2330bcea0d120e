package org.sinew.formats.internal.text;

import java.nio.charset.StandardCharsets;

/**
 * A line without its ending, as a stretch of an array. At least {@link Words#SLACK} bytes follow it, of which the first
 * is a line ending or zero.
 */
public record Line(long number, byte[] bytes, int from, int to) {
    /** The line in an array of its own. */
    public Line copy() {
        byte[] own = new byte[length() + Words.SLACK];
        System.arraycopy(bytes, from, own, 0, length());
        return new Line(number, own, 0, length());
    }

    public int length() {
        return to - from;
    }

    /** Whether the line has nothing but spaces and control characters. */
    public boolean isBlank() {
        for (int at = from; at < to; at++) {
            if ((bytes[at] & 0xFF) > ' ') {
                return false;
            }
        }
        return true;
    }

    /** What follows the first {@code count} bytes. */
    public Line after(int count) {
        return new Line(number, bytes, from + count, to);
    }

    /** One character for each byte, which is enough to look for ASCII marks. */
    public String ascii() {
        return new String(bytes, from, length(), StandardCharsets.ISO_8859_1);
    }
}
