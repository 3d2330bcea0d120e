package org.sinew.driver.network.internal.phone;

/** One sample of a {@link Source}, at a time in nanoseconds from 0 to {@link #LATEST}. */
record Reading(long time, double[] xyz) {
    /** Leaves room for sums and differences. */
    static final long LATEST = Long.MAX_VALUE / 2;
}
