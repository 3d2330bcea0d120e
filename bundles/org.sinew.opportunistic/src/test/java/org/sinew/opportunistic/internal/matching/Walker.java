package org.sinew.opportunistic.internal.matching;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;
import org.sinew.engine.DataSet;
import org.sinew.engine.Model;
import org.sinew.engine.Sinew;
import org.sinew.model.Chains;

/** A made-up wearer who rests, walks and runs in turn, for five seconds each. A sensor's name tells what it is like. */
final class Walker {
    static final long SECOND = 1_000_000_000;
    static final int RATE = 20;
    static final List<String> ACTIVITIES = List.of("rest", "walk", "run");
    static final List<Channel> CHANNELS = Channel.xyz("acc", "m/s^2");

    private Walker() {}

    static String activity(long time) {
        return ACTIVITIES.get((int) (time / SECOND / 5 % 3));
    }

    static double[] sample(String sensor, long n) {
        Random random = new Random(new SplittableRandom(n).nextLong() ^ sensor.hashCode());
        int activity = ACTIVITIES.indexOf(activity(n * SECOND / RATE));
        double swing = sensor.equals("noise") ? 0 : 2 * activity;
        double[] values = new double[3];
        Arrays.setAll(
                values,
                axis -> sensor.equals("stuck")
                        ? 1
                        : swing * StrictMath.sin(n * Math.PI / 5 + axis) + 0.3 * random.nextGaussian());
        return values;
    }

    static DataSet data(int seconds, boolean labelled, String... sensors) {
        return DataSet.of("walker", List.of(new Take(seconds, labelled, List.of(sensors))));
    }

    /** A model of the hip alone, with windows of a second. */
    static Model teacher(Sinew sinew, String preset) {
        return sinew.train(Chains.with(sinew.preset(preset), "window.length=1s"), data(90, true, "hip"));
    }

    private record Take(int seconds, boolean labelled, List<String> names) implements DataFile {
        @Override
        public String name() {
            return "walker";
        }

        @Override
        public List<Sensor> sensors() {
            return names.stream().map(name -> new Sensor(name, CHANNELS, RATE)).toList();
        }

        @Override
        public void read(Feed feed) {
            feed.begin(new Recording(name(), "s1", 0));
            sensors().forEach(feed::open);
            for (long second = 0; second < seconds; second++) {
                feed.label(second * SECOND, labelled ? activity(second * SECOND) : Feed.UNLABELLED);
                for (String name : names) {
                    long[] numbers =
                            LongStream.range(second * RATE, (second + 1) * RATE).toArray();
                    double[][] channels = new double[3][];
                    Arrays.setAll(
                            channels,
                            c -> LongStream.of(numbers)
                                    .mapToDouble(n -> sample(name, n)[c])
                                    .toArray());
                    feed.samples(
                            name,
                            new Block(
                                    LongStream.of(numbers)
                                            .map(n -> n * SECOND / RATE)
                                            .toArray(),
                                    channels));
                }
            }
            feed.end();
        }
    }
}
