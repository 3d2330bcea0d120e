package org.sinew.experiments.internal.sync;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Sensor;

/**
 * Simulated gestures after Bannach 2015, section 3.4.3: an hour, with a few claps at its beginning, middle and end.
 * Each sensor misses 17% of them, has two false ones a minute, and feels each up to 50 ms early or late.
 */
final class Claps {
    private static final double RATE = 30;
    private static final int SECONDS = 3600;
    private static final double MISSED = 0.17;
    private static final int FALSE_EVENTS = 2 * SECONDS / 60;
    private static final double JITTER = 0.05;

    private Claps() {}

    /** With {@code least} claps or one more each time. If they are not shared, each sensor feels claps of its own. */
    static Take simulated(SplittableRandom random, int least, boolean shared) {
        List<Double> first = claps(random, least);
        return felt(random, List.of(first, shared ? first : claps(random, least)));
    }

    private static List<Double> claps(SplittableRandom random, int least) {
        List<Double> claps = new ArrayList<>();
        for (double session : new double[] {60, SECONDS / 2.0, SECONDS - 90}) {
            double time = session + random.nextDouble(30);
            for (int clap = least + random.nextInt(2); clap > 0; clap--) {
                time += random.nextDouble(1, 4);
                claps.add(time);
            }
        }
        return claps;
    }

    private static Take felt(SplittableRandom random, List<List<Double>> claps) {
        Map<Sensor, List<Block>> blocks = new LinkedHashMap<>();
        for (String name : List.of("right", "left")) {
            double[] felt = DoubleStream.concat(
                            claps.get(blocks.size()).stream()
                                    .filter(any -> random.nextDouble() >= MISSED)
                                    .mapToDouble(time -> time + random.nextDouble(-JITTER, JITTER)),
                            random.doubles(FALSE_EVENTS, 1, SECONDS - 1))
                    .toArray();
            blocks.put(
                    new Sensor(name, List.of(new Channel(Channel.ACCELERATION, "x", "m/s^2")), RATE),
                    List.of(signal(felt, random)));
        }
        return new Take("simulated", blocks);
    }

    /** Noise, and at each event a jolt that dies away. */
    private static Block signal(double[] events, SplittableRandom random) {
        double[] values = DoubleStream.generate(() -> 0.2 * random.nextGaussian())
                .limit((long) (SECONDS * RATE))
                .toArray();
        for (double event : events) {
            for (int k = 0; k < 5; k++) {
                values[(int) Math.ceil(event * RATE) + k] += 25 * Math.pow(-0.5, k);
            }
        }
        return new Block(
                LongStream.range(0, values.length)
                        .map(i -> Math.round((double) i * 1e9 / RATE))
                        .toArray(),
                new double[][] {values});
    }
}
