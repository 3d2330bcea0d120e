package org.sinew.spotting.internal.detect;

import java.time.Duration;

/** Follows a value, and says when another has lasted long enough to count. Missing values are passed over. */
final class Steady {
    private final long hold;
    private double settled = Double.NaN;
    private double trying = Double.NaN;
    private long since;

    Steady(Duration hold) {
        this.hold = hold.toNanos();
    }

    /** Takes the value that held from one time to another. */
    boolean changes(long from, long to, double value) {
        if (Double.isNaN(value)) {
            return false;
        } else if (value != trying) {
            trying = value;
            since = from;
        }
        boolean changes = value != settled && to - since >= hold;
        settled = changes ? value : settled;
        return changes;
    }

    /** When the latest value began. */
    long since() {
        return since;
    }
}
