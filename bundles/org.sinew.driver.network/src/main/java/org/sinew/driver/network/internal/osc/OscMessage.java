package org.sinew.driver.network.internal.osc;

import java.util.List;

/**
 * One message of a packet.
 *
 * @param timeTag that of the innermost bundle, or {@link #AT_ONCE}
 * @param numbers its arguments that are numbers, truth values or nil
 * @param texts its other arguments; empty text for those that are not strings
 */
record OscMessage(String address, long timeTag, double[] numbers, List<String> texts) {
    static final long AT_ONCE = 1;

    /** Some senders write 0 for "at once". */
    boolean isStamped() {
        return timeTag != AT_ONCE && timeTag != 0;
    }

    /** A tag is 32 bits of seconds and 32 of their fraction. */
    long nanos() {
        return (timeTag >>> 32) * 1_000_000_000L + (((timeTag & 0xFFFF_FFFFL) * 1_000_000_000L + (1L << 31)) >>> 32);
    }
}
