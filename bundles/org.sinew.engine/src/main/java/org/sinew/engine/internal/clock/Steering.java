package org.sinew.engine.internal.clock;

/**
 * Keeps a device's times in step with the host's. Delays only ever add, so the least delay in each interval shows the
 * drift whatever the jitter. A proportional-integral loop bends the rate to cancel it, and time never runs backwards.
 */
final class Steering {
    private static final long SECOND = Timeline.SECOND;
    private static final long INTERVAL = 2 * SECOND;

    /** A clock that stays this close is left exactly as it is. */
    private static final double TOLERANCE = 0.025;

    /** Per second. With the integral gain at a quarter of its square, the loop is critically damped. */
    private static final double GAIN = 0.1;

    /** Further behind than this, the clock has paused and is stepped. Further ahead, data comes faster than life. */
    private static final long FAR = 2 * SECOND;

    private final Timeline timeline;
    private final long period;
    private final double mostSlope;
    private long anchorDevice;
    private long anchorTime;
    private long lastTime;
    private long lastArrival;
    private double slope;
    private double drift;
    private boolean engaged;
    private long intervalStart;
    private long leastDelay = Long.MAX_VALUE;
    private boolean wasBehind;
    private final long[] earlierDelays = {0, 0};

    /** With {@code mostSlope} as the greatest error of rate that is corrected, as a fraction. */
    Steering(Timeline timeline, long first, long offset, long period, long host, double mostSlope) {
        this.timeline = timeline;
        this.period = period;
        this.mostSlope = mostSlope;
        anchorDevice = first;
        anchorTime = first + offset;
        lastTime = anchorTime - period;
        intervalStart = host;
        lastArrival = host;
    }

    /** The present difference between session time and the device's. */
    long offset() {
        return anchorTime - anchorDevice;
    }

    /** The session time of the next sample. */
    long map(long device, long arrival, boolean jumped) {
        long time = anchorTime + (device - anchorDevice) + Math.round((double) (device - anchorDevice) * slope);
        long now = timeline.byHost(arrival);
        if (jumped && !isGap(time, now, arrival - lastArrival)) {
            time = anchor(device, Math.max(lastTime + period, now));
            leastDelay = Long.MAX_VALUE;
        }
        if (arrival - intervalStart >= INTERVAL && leastDelay != Long.MAX_VALUE) {
            time = anchor(device, time + steer((double) (arrival - intervalStart) / SECOND, now - time));
            intervalStart = arrival;
            leastDelay = Long.MAX_VALUE;
        }
        leastDelay = Math.min(leastDelay, now - time);
        lastArrival = arrival;
        lastTime = Math.max(time, lastTime + 1);
        return lastTime;
    }

    /** A jump forwards that the host's clock bears out is a gap in the data; any other is a new clock. */
    private boolean isGap(long time, long now, long silence) {
        boolean fasterThanLife = lastTime - now > FAR;
        long step = time - lastTime;
        return step > 0
                && (time - now <= FAR || step <= silence + FAR / 4 || (fasterThanLife && step < 86_400 * SECOND));
    }

    private long anchor(long device, long time) {
        anchorDevice = device;
        anchorTime = time;
        return time;
    }

    /** Sets the slope for the next interval, and returns the step to take now. */
    private long steer(double seconds, long delay) {
        boolean behind = leastDelay > FAR && delay > FAR;
        // Twice running, since a backlog that is still emptying looks the same once.
        boolean step = behind && wasBehind;
        wasBehind = behind && !step;
        if (Math.abs(leastDelay) > FAR) {
            slope = drift;
            return step ? Math.min(leastDelay, delay) : 0;
        }
        // A whole interval can be held up, by a busy network or a late batch. Only a lasting delay is drift.
        double error = (double) Math.min(leastDelay, Math.min(earlierDelays[0], earlierDelays[1])) / SECOND;
        earlierDelays[0] = earlierDelays[1];
        earlierDelays[1] = leastDelay;
        engaged |= Math.abs(error) > TOLERANCE;
        if (engaged) {
            double wanted = drift + GAIN * error;
            if (Math.abs(wanted) < mostSlope) {
                drift += GAIN * GAIN / 4 * error * Math.min(seconds, 5);
            }
            slope = Math.max(-mostSlope, Math.min(mostSlope, wanted));
        }
        return 0;
    }
}
