package org.sinew.opportunistic.internal.matching;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sinew.api.data.Block;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;
import org.sinew.api.live.Device;
import org.sinew.api.live.DeviceClock;
import org.sinew.api.live.Inlet;
import org.sinew.engine.DataSet;
import org.sinew.engine.Model;
import org.sinew.engine.NewcomerOptions;
import org.sinew.engine.Session;
import org.sinew.engine.Sinew;

/** A simulated ankle whose clock is 7 s behind the hip's, so that it would be taught with other moments' activities. */
class OwnClockTest {
    private static final int SECONDS = 150;
    private static final int BEHIND = 7 * Walker.RATE;
    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private final Sinew sinew = Sinew.onClassPath().withMonitor(warnings::add);
    private final Model teacher = Walker.teacher(sinew, "forest");

    /** Jolts at random, which both limbs feel, make the movement irregular. */
    private static double[] sample(String sensor, long n) {
        double[] values = Walker.sample(sensor, sensor.equals("ankle") ? n + BEHIND : n);
        values[0] += new SplittableRandom(sensor.equals("ankle") ? n + BEHIND : n)
                                .split()
                                .nextInt(15)
                        == 0
                ? 8
                : 0;
        return values;
    }

    @Test
    void recordedNewcomerIsAlignedBeforeItIsLearned() {
        List<DataFile> files = List.of(new DataFile() {
            @Override
            public String name() {
                return "walker";
            }

            @Override
            public List<Sensor> sensors() {
                return Stream.of("hip", "ankle")
                        .map(name -> new Sensor(name, Walker.CHANNELS, Walker.RATE))
                        .toList();
            }

            @Override
            public void read(Feed feed) {
                feed.begin(new Recording(name(), "s1", 0));
                sensors().forEach(feed::open);
                for (long n = 0; n < SECONDS * Walker.RATE; n++) {
                    for (String name : List.of("hip", "ankle")) {
                        feed.samples(
                                name,
                                new Block(
                                        new long[] {n * Walker.SECOND / Walker.RATE},
                                        DoubleStream.of(sample(name, n))
                                                .mapToObj(value -> new double[] {value})
                                                .toArray(double[][]::new)));
                    }
                }
                feed.end();
            }
        });

        Model grown = sinew.integrate(teacher, DataSet.of("walker", files), NewcomerOptions.DEFAULT)
                .model();

        assertThat(warnings).anyMatch(warning -> warning.contains("ankle is 7.0 s behind"));
        List<Boolean> right = new ArrayList<>();
        sinew.predict(
                grown,
                Walker.data(60, false, "ankle"),
                (recording, decision) -> right.add(decision.activity()
                        .equals(Walker.activity(decision.span().start()))));
        assertThat(right.stream().filter(is -> is)).hasSizeGreaterThan(50);
    }

    @Test
    void liveNewcomerIsPutOnTheKnownClock() throws IOException, InterruptedException {
        try (Session session = sinew.start(teacher, decision -> {})) {
            Device device = Device.of(Walker.CHANNELS, DeviceClock.NANOSECONDS).atRate(Walker.RATE);
            Map<String, Inlet> inlets =
                    Map.of("hip", session.attach("hip", device), "ankle", session.attach("ankle", device));
            for (long n = 0; n < SECONDS * Walker.RATE; n++) {
                long number = n;
                inlets.forEach((name, inlet) -> inlet.add(number * Walker.SECOND / Walker.RATE, sample(name, number)));
                Thread.sleep(n % Walker.RATE == 0 ? 10 : 0);
            }
        }

        assertThat(warnings).anyMatch(warning -> warning.contains("ankle is 7.0 s behind"));
    }
}
