package org.sinew.engine.internal.clock;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.sinew.api.live.Device;
import org.sinew.api.live.DeviceClock;

/**
 * What a device's first rows tell about its clock.
 *
 * @param nanosPerTick of its stamps; a counter ticks once for each sample
 * @param periodTicks between two samples
 * @param firstStamp the earliest stamp that can be believed
 * @param hostOfFirst when that sample was taken, going by the row that arrived with the least delay
 */
record Pace(double nanosPerTick, double periodTicks, long firstStamp, long hostOfFirst) {
    private static final long SECOND = Timeline.SECOND;
    private static final int ENOUGH = 8;

    /** Stamps this far from their neighbours are not believed while the pace is measured. */
    private static final double ASTRAY_PERIODS = 20;

    double rateHz() {
        return 1e9 / (nanosPerTick * periodTicks);
    }

    /**
     * Measures the pace once there is a second of samples.
     *
     * @param hurried whether no more rows can be waited for
     * @param fallbackHz the rate to assume if unstamped rows came too fast to be timed
     */
    static Optional<Pace> measure(
            Device device, long[] stamps, long[] arrivals, boolean hurried, OptionalDouble fallbackHz) {
        DeviceClock clock = device.clock();
        // Ticks count from the median stamp, which is a sound one. A short counter must be followed step by step.
        boolean stepwise = clock.modulus() > 0 && clock.modulus() < 1 << 16;
        long reference = stepwise ? stamps[0] : LongStream.of(stamps).sorted().toArray()[stamps.length / 2];
        long[] ticks = ticks(stamps, reference, clock.modulus(), stepwise);
        long waited = arrivals[arrivals.length - 1] - arrivals[0];
        boolean stamped = clock.kind() == DeviceClock.Kind.TIME;
        double period = !stamped
                ? 1
                : device.rateHz().isPresent()
                        ? clock.ticksPerSecond() / device.rateHz().getAsDouble()
                        : period(ticks);
        boolean[] sound = sound(ticks, period);
        double nanosPerTick =
                stamped ? 1e9 / clock.ticksPerSecond() : 1e9 / device.rateHz().orElse(Double.NaN);
        boolean enough = hurried
                || (ticks.length >= 3 && (device.rateHz().isPresent() || waited >= 3 * SECOND))
                || (ticks.length >= ENOUGH
                        && (stamped ? ticks.length * period * nanosPerTick >= SECOND : waited >= 3 * SECOND / 2));
        if (!enough) {
            return Optional.empty();
        }
        if (Double.isNaN(nanosPerTick)) {
            nanosPerTick = waited >= SECOND / 2 ? slope(ticks, arrivals, sound) : 1e9 / fallbackHz.orElse(Double.NaN);
        }
        return nanosPerTick * period > 0
                ? Optional.of(anchored(nanosPerTick, period, reference, ticks, arrivals, sound))
                : Optional.empty();
    }

    private static long[] ticks(long[] stamps, long reference, long modulus, boolean stepwise) {
        long[] ticks = new long[stamps.length];
        Arrays.setAll(
                ticks,
                i -> stepwise && i > 0
                        ? ticks[i - 1] + Sequencer.difference(stamps[i], stamps[i - 1], modulus)
                        : Sequencer.difference(stamps[i], reference, modulus));
        return ticks;
    }

    private static Pace anchored(
            double nanosPerTick, double period, long stamp, long[] ticks, long[] arrivals, boolean[] sound) {
        long first = IntStream.range(0, ticks.length)
                .filter(i -> sound[i])
                .mapToLong(i -> ticks[i])
                .min()
                .orElse(0);
        long host = IntStream.range(0, ticks.length)
                .filter(i -> sound[i])
                .mapToLong(i -> arrivals[i] - Math.round((double) (ticks[i] - first) * nanosPerTick))
                .min()
                .orElse(arrivals[0]);
        return new Pace(nanosPerTick, period, stamp + first, host);
    }

    /** The mean step, leaving out holes. The median alone would be off where stamps are rounded. */
    private static double period(long[] ticks) {
        long[] sorted = LongStream.of(ticks).sorted().distinct().toArray();
        double[] steps = IntStream.range(1, sorted.length)
                .mapToDouble(i -> (double) sorted[i] - (double) sorted[i - 1])
                .sorted()
                .toArray();
        if (steps.length == 0) {
            return Double.NaN;
        }
        double median = steps[(steps.length - 1) / 2];
        return DoubleStream.of(steps)
                .filter(step -> step <= 2.5 * median)
                .average()
                .orElseThrow();
    }

    /** The stamps that are chained to the middle one by steps that are not too long. */
    private static boolean[] sound(long[] ticks, double period) {
        long[] sorted = LongStream.of(ticks).sorted().toArray();
        int low = sorted.length / 2;
        int high = low;
        while (low > 0 && (double) sorted[low] - (double) sorted[low - 1] <= ASTRAY_PERIODS * period) {
            low--;
        }
        while (high + 1 < sorted.length
                && (double) sorted[high + 1] - (double) sorted[high] <= ASTRAY_PERIODS * period) {
            high++;
        }
        boolean[] sound = new boolean[ticks.length];
        for (int i = 0; i < sound.length; i++) {
            sound[i] = ticks[i] >= sorted[low] && ticks[i] <= sorted[high];
        }
        // Rows before a hole are sound as well, if they run on in order.
        for (int i = sound.length - 3; i >= 0; i--) {
            boolean runsOn = ticks[i + 1] > ticks[i] && ticks[i + 1] - ticks[i] <= ASTRAY_PERIODS * period;
            sound[i] |= runsOn && ticks[i] < sorted[low];
        }
        return sound;
    }

    /** Least squares of arrival on count. The first tenth of a second is left out: it may be a buffer emptying. */
    private static double slope(long[] ticks, long[] arrivals, boolean[] sound) {
        int[] used = IntStream.range(0, ticks.length)
                .filter(i -> sound[i] && (ticks.length < ENOUGH || arrivals[i] - arrivals[0] > SECOND / 10))
                .toArray();
        double meanTick =
                IntStream.of(used).mapToDouble(i -> (double) ticks[i]).average().orElse(0);
        double covariance = IntStream.of(used)
                .mapToDouble(i -> (ticks[i] - meanTick) * (double) (arrivals[i] - arrivals[0]))
                .sum();
        return covariance
                / IntStream.of(used)
                        .mapToDouble(i -> (ticks[i] - meanTick) * (ticks[i] - meanTick))
                        .sum();
    }
}
