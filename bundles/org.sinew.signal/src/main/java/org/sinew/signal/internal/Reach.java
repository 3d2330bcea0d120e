package org.sinew.signal.internal;

import java.time.Duration;
import org.sinew.api.data.Schema;

/** How far apart two samples may be and still count as one stretch of signal. */
record Reach(long nanos) {
    /** The longest gap, but never so short that a slow sensor's ordinary samples fall apart. */
    static Reach atLeastNextSample(Duration longestGap, Schema.Signal signal) {
        return new Reach(Math.max(longestGap.toNanos(), Math.round(1.5 * signal.periodNanos())));
    }

    /** Compares without sign, so that a difference too large for a long is still a long way. */
    boolean covers(long earlier, long later) {
        return Long.compareUnsigned(later - earlier, nanos) <= 0;
    }
}
