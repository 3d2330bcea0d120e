package org.sinew.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Sensor;
import org.sinew.api.data.Units;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;
import org.sinew.testkit.Blocks;

/** A made-up recording of one minute: rest, run and walk for 20 s each, told apart by how much the signal swings. */
final class Wearer implements DataFile {
    private final int number;
    private List<Sensor> sensors = List.of(Rig.HIP, Rig.WRIST);
    private List<String> labels = Rig.ACTIVITIES;
    private String subject;
    private int blockSize = 64;
    private double noise = 0.1;
    private BiPredicate<Sensor, Long> present = (sensor, time) -> true;

    Wearer(int number) {
        this.number = number;
        subject = "s" + number;
    }

    Wearer wearing(Sensor... worn) {
        sensors = List.of(worn);
        return this;
    }

    Wearer labelled(String... names) {
        labels = List.of(names);
        return this;
    }

    Wearer called(String name) {
        subject = name;
        return this;
    }

    Wearer inBlocksOf(int samples) {
        blockSize = samples;
        return this;
    }

    Wearer noisy() {
        noise = 6;
        return this;
    }

    Wearer away(Sensor absent, int fromSecond, int toSecond) {
        BiPredicate<Sensor, Long> before = present;
        present = (sensor, time) -> before.test(sensor, time)
                && !(sensor.equals(absent) && time >= fromSecond * Rig.SECOND && time < toSecond * Rig.SECOND);
        return this;
    }

    @Override
    public String name() {
        return "r" + number;
    }

    @Override
    public List<Sensor> sensors() {
        return sensors;
    }

    @Override
    public void read(Feed feed) {
        feed.begin(new Recording(name(), subject, 0));
        sensors.forEach(feed::open);
        for (int bout = 0; bout < labels.size(); bout++) {
            feed.label(bout * 20 * Rig.SECOND, labels.get(bout));
        }
        record Call(long time, Runnable action) {}
        List<Call> calls = new ArrayList<>();
        for (Sensor sensor : sensors) {
            Block all = samples(sensor);
            boolean open = true;
            for (int from = 0; from < all.size(); ) {
                long time = all.times()[from];
                boolean here = present.test(sensor, time);
                int to = from + 1;
                while (to < Math.min(all.size(), from + blockSize) && present.test(sensor, all.times()[to]) == here) {
                    to++;
                }
                if (here != open) {
                    calls.add(new Call(time, here ? () -> feed.open(sensor) : () -> feed.close(sensor.name())));
                    open = here;
                }
                if (here) {
                    Block block = all.slice(from, to);
                    calls.add(new Call(all.times()[to - 1], () -> feed.samples(sensor.name(), block)));
                }
                from = to;
            }
        }
        calls.stream()
                .sorted(Comparator.comparingLong(Call::time))
                .forEach(call -> call.action().run());
        feed.end();
    }

    private Block samples(Sensor sensor) {
        double[][] channels = new double[sensor.channels().size()][(int) (60 * sensor.rateHz())];
        for (int c = 0; c < channels.length; c++) {
            Channel channel = sensor.channels().get(c);
            Random random = new Random(number * 1000L
                    + sensor.name().length() * 200L
                    + channel.axis().hashCode());
            double scale = Units.factor("m/s^2", channel.unit()).orElse(1);
            Arrays.setAll(channels[c], i -> {
                double seconds = i / sensor.rateHz();
                double swing = new double[] {0, 6, 2}[(int) (seconds / 20)];
                return scale * (swing * StrictMath.sin(4 * Math.PI * seconds) + noise * random.nextGaussian());
            });
        }
        return Blocks.even(sensor.rateHz(), channels);
    }
}
