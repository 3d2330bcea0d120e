package org.sinew.driver.network.internal.phone;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The recent readings of one source, from which its value at another source's times is found. */
final class Track {
    private static final long KEPT = Duration.ofSeconds(5).toNanos();
    private static final long WIDEST_GAP = Duration.ofMillis(500).toNanos();
    private static final int MOST_KEPT = 100_000;

    private final NavigableMap<Long, double[]> readings = new TreeMap<>();

    /** Takes a batch in the order of time. What lies far from it is forgotten, and with it any wrong stamp. */
    void add(List<Reading> batch) {
        readings.headMap(batch.get(0).time() - KEPT).clear();
        readings.tailMap(batch.get(batch.size() - 1).time() + KEPT).clear();
        batch.forEach(reading -> readings.put(reading.time(), reading.xyz()));
        while (readings.size() > MOST_KEPT) {
            readings.pollFirstEntry();
        }
    }

    boolean reaches(long time) {
        return readings.ceilingKey(time) != null;
    }

    /** Interpolates; beside a wide gap, takes a reading that is near, or gives NaN. */
    double at(long time, int axis) {
        Map.Entry<Long, double[]> before = readings.floorEntry(time);
        Map.Entry<Long, double[]> after = readings.ceilingEntry(time);
        if (before != null
                && after != null
                && before.getKey() < time
                && after.getKey() - before.getKey() <= WIDEST_GAP) {
            double part = (double) (time - before.getKey()) / (double) (after.getKey() - before.getKey());
            return (1 - part) * before.getValue()[axis] + part * after.getValue()[axis];
        }
        if (before != null && time - before.getKey() <= WIDEST_GAP / 2) {
            return before.getValue()[axis];
        }
        return after != null && after.getKey() - time <= WIDEST_GAP / 2 ? after.getValue()[axis] : Double.NaN;
    }
}
