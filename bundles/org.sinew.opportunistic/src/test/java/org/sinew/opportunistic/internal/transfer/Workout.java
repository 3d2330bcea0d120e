package org.sinew.opportunistic.internal.transfer;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;

/**
 * A simulated recording of three activities. The {@code camera} sees the position of the {@code arm}, turned and at
 * another rate. The {@code leg} keeps a pace of its own, and {@code rumble} is noise as loud as the activity.
 */
record Workout(int seed, int bouts, List<String> names) implements DataFile {
    private static final List<String> ACTIVITIES = List.of("rowing", "stirring", "waving");
    private static final int BOUT = 8;

    static Workout of(int seed, int bouts, String... sensors) {
        return new Workout(seed, bouts, List.of(sensors));
    }

    static String activityAt(long nanos) {
        return ACTIVITIES.get((int) (nanos / 1_000_000_000 / BOUT % 3));
    }

    @Override
    public String name() {
        return "workout-" + seed;
    }

    @Override
    public List<Sensor> sensors() {
        return names.stream()
                .map(name -> name.equals("camera")
                        ? new Sensor(name, Channel.xyz("pos", "m"), 25)
                        : new Sensor(name, Channel.xyz("acc", "m/s^2"), 20))
                .toList();
    }

    @Override
    public void read(Feed feed) {
        feed.begin(new Recording(name(), "s" + seed, 0));
        sensors().forEach(feed::open);
        for (int bout = 0; bout < bouts; bout++) {
            feed.label(bout * BOUT * 1_000_000_000L, ACTIVITIES.get(bout % 3));
            for (Sensor sensor : sensors()) {
                feed.samples(sensor.name(), block(sensor, bout));
            }
        }
        feed.end();
    }

    private Block block(Sensor sensor, int bout) {
        int size = (int) (BOUT * sensor.rateHz());
        long[] times = LongStream.range(0, size)
                .map(i -> (i + (long) bout * size) * sensor.signal().periodNanos())
                .toArray();
        SplittableRandom noise = new SplittableRandom(Objects.hash(seed, bout, sensor.name()));
        int activity = bout % 3;
        double pace =
                2 * Math.PI * (0.9 + 0.4 * activity + new SplittableRandom(Objects.hash(seed, bout)).nextDouble(0.1));
        double[][] channels = new double[3][size];
        for (int axis = 0; axis < 3; axis++) {
            for (int i = 0; i < size; i++) {
                double t = times[i] / 1e9;
                channels[axis][i] = switch (sensor.name()) {
                    case "arm" -> -pace * pace * position(activity, axis, pace * t) + 0.05 * noise.nextGaussian();
                    case "camera" -> 2 - position(activity, (axis + 1) % 3, pace * t) + 0.001 * noise.nextGaussian();
                    case "leg" -> Math.sin(0.37 * pace * t + axis) + noise.nextGaussian();
                    default -> (1 + activity) * noise.nextGaussian();
                };
            }
        }
        return new Block(times, channels);
    }

    private static double position(int activity, int axis, double phase) {
        return (axis == activity ? 0.2 : 0.04) * Math.sin(phase + axis);
    }
}
