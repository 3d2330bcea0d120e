package org.sinew.api.live;

import java.time.Duration;

/**
 * How a device stamps its samples. Drivers pass stamps on as they come: the engine deals with wraps, resets, drift,
 * single bad stamps and disorder.
 *
 * @param ticksPerSecond 0 if there are no stamps, or if they count samples
 * @param modulus the stamp at which it wraps to 0; 0 if it does not
 * @param disorder how long to wait for samples that were overtaken on the way
 */
public record DeviceClock(Kind kind, double ticksPerSecond, long modulus, Duration disorder) {
    /** Samples have no stamps, and are taken to be evenly spaced. */
    public static final DeviceClock NONE = new DeviceClock(Kind.NONE, 0, 0, Duration.ZERO);

    /** Stamps are nanoseconds from any origin. */
    public static final DeviceClock NANOSECONDS = ticking(1e9, 0);

    /** What a stamp is. */
    public enum Kind {
        NONE,
        COUNTER,
        TIME
    }

    public DeviceClock {
        if (modulus < 0 || disorder.isNegative() || (kind == Kind.TIME && !(ticksPerSecond > 0))) {
            throw new IllegalArgumentException(
                    "a clock cannot tick " + ticksPerSecond + " times a second and wrap at " + modulus);
        }
    }

    /** Stamps are times, such as Shimmer's {@code ticking(32768, 1 << 24)}. */
    public static DeviceClock ticking(double ticksPerSecond, long modulus) {
        return new DeviceClock(Kind.TIME, ticksPerSecond, modulus, Duration.ZERO);
    }

    /** Stamps go up by one with each sample. */
    public static DeviceClock counting(long modulus) {
        return new DeviceClock(Kind.COUNTER, 0, modulus, Duration.ZERO);
    }

    /** Only a gap makes the engine wait, so this costs no latency while samples come in order. */
    public DeviceClock withDisorder(Duration wait) {
        return new DeviceClock(kind, ticksPerSecond, modulus, wait);
    }
}
