package org.sinew.signal.internal;

/** Evenly spaced times from an origin, right to the nanosecond even decades away from it. */
final class Grid {
    private final long origin;
    private final long wholeNanos;
    private final double fraction;

    Grid(long origin, double rateHz) {
        this.origin = origin;
        wholeNanos = (long) (1e9 / rateHz);
        fraction = Math.fma((double) -wholeNanos, rateHz, 1e9) / rateHz;
    }

    long time(long index) {
        return origin + index * wholeNanos + Math.round(index * fraction);
    }

    long periodNanos() {
        return wholeNanos;
    }

    /** The index of the first point at or after a time. */
    long indexFrom(long time) {
        long index = (long) Math.floor((time - origin) / (wholeNanos + fraction)) - 1;
        while (time(index) - time < 0) {
            index++;
        }
        return index;
    }
}
