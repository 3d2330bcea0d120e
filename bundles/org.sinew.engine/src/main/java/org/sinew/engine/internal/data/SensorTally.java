package org.sinew.engine.internal.data;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Sensor;
import org.sinew.engine.Inspection;

/** Counts one sensor's samples, gaps and values. */
final class SensorTally {
    private static final double GAP_PERIODS = 2.5;

    private final Sensor sensor;
    private final double[] sums;
    private final long[] present;
    private final long[] hashes;
    private final Map<Double, Long> samplesByRate = new TreeMap<>();
    private long samples;
    private long gaps;
    private long longestGap;

    SensorTally(Sensor sensor) {
        this.sensor = sensor;
        sums = new double[sensor.channels().size()];
        present = new long[sums.length];
        hashes = new long[sums.length];
    }

    /** Counts a block whose sensor's last sample was at {@code previous}. */
    void add(Block block, long previous, double rateHz) {
        samples += block.size();
        samplesByRate.merge(rateHz, (long) block.size(), Long::sum);
        long last = previous;
        for (long time : block.times()) {
            if (time - last > GAP_PERIODS * 1e9 / rateHz) {
                gaps++;
                longestGap = Math.max(longestGap, time - last);
            }
            last = time;
        }
        for (int c = 0; c < sums.length; c++) {
            for (double value : block.channel(c)) {
                // Adding 0 makes one value of 0 and -0.
                hashes[c] = mix(hashes[c], Double.doubleToLongBits(value + 0.0));
                if (!Double.isNaN(value)) {
                    sums[c] += value;
                    present[c]++;
                }
            }
        }
    }

    void add(SensorTally other) {
        samples += other.samples;
        gaps += other.gaps;
        longestGap = Math.max(longestGap, other.longestGap);
        other.samplesByRate.forEach((rate, count) -> samplesByRate.merge(rate, count, Long::sum));
        Arrays.setAll(sums, c -> sums[c] + other.sums[c]);
        Arrays.setAll(present, c -> present[c] + other.present[c]);
        Arrays.setAll(hashes, c -> hashes[c] + other.hashes[c]);
    }

    /** Of each file's values in their order, but not of the order of the files. */
    long hash() {
        return LongStream.of(hashes).reduce(0, SensorTally::mix);
    }

    static long mix(long hash, long value) {
        return Long.rotateLeft((hash ^ value) * 0x9E3779B97F4A7C15L, 29) + 1;
    }

    Inspection.SensorSummary summary(Consumer<String> warnings) {
        double rate = samplesByRate.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(sensor.rateHz());
        samplesByRate.keySet().stream()
                .filter(other -> Math.abs(other / rate - 1) > 0.05)
                .findFirst()
                .ifPresent(other ->
                        warnings.accept("sensor " + sensor.name() + " runs at " + other + " Hz in some recordings"));
        List<Inspection.ChannelSummary> channels = new ArrayList<>();
        for (int c = 0; c < sums.length; c++) {
            Channel channel = sensor.channels().get(c);
            channels.add(new Inspection.ChannelSummary(
                    channel.name(), channel.unit(), sums[c] / present[c], samples - present[c]));
        }
        return new Inspection.SensorSummary(
                sensor.name(), sensor.placement(), rate, samples, gaps, Duration.ofNanos(longestGap), channels);
    }
}
