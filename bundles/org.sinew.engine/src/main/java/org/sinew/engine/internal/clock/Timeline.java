package org.sinew.engine.internal.clock;

/**
 * A session's time in nanoseconds. It is the clock of the first source to deliver, so a replayed recording keeps its
 * own times, and from then on it runs with the host's.
 */
public final class Timeline {
    static final long SECOND = 1_000_000_000;

    /** Two clocks that agree this well are taken to be one, so that devices that are in step stay exactly so. */
    private static final long SAME_CLOCK = SECOND / 2;

    private boolean started;
    private boolean settled;
    private long origin;
    private long hostAtOrigin;
    private long latest;

    public boolean hasStarted() {
        return started;
    }

    /** Where the grid of windows begins. */
    public long origin() {
        return origin;
    }

    /** The sources that were there from the start have all been placed. */
    public void settle() {
        settled = true;
    }

    /** The time of the newest sample of any sensor. */
    public long latest() {
        return latest;
    }

    public void reached(long time) {
        latest = Math.max(latest, time);
    }

    /** The present, which is ahead of the host's clock if data comes faster than life. */
    public long now(long host) {
        return Math.max(latest, byHost(host));
    }

    long byHost(long host) {
        return origin + (host - hostAtOrigin);
    }

    /**
     * What to add to a device's times.
     *
     * @param first the time of its first sample, on its own clock
     * @param host when that sample was taken, as well as can be told
     * @param present the host's time now
     * @param known offsets to use if one fits, such as that of its last connection
     */
    public long offset(long first, long host, long present, long... known) {
        if (!started) {
            started = true;
            origin = first;
            hostAtOrigin = host;
            latest = first;
            return 0;
        }
        long lead = now(present) - byHost(present);
        // Only data that comes faster than life leads the host's clock by more than a little.
        long expected = byHost(host) + (settled && lead > SAME_CLOCK ? lead : 0);
        for (long offset : known) {
            long time = first + offset;
            boolean fromTheStart = !settled && time == origin;
            if (fromTheStart || (time >= byHost(host) - SAME_CLOCK && time <= byHost(host) + SAME_CLOCK + 2 * lead)) {
                return offset;
            }
        }
        return expected - first;
    }

    /** What to add to the times of a recording, which begins with the others if it was there from the start. */
    public long offsetOfRecording(long first, long host) {
        return !started ? offset(first, host, host) : (settled ? now(host) : origin) - first;
    }
}
