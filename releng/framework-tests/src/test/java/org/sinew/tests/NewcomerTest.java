package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.test.common.annotation.InjectService;
import org.sinew.api.Catalogue;
import org.sinew.api.PlugIns;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Decision;
import org.sinew.api.live.Device;
import org.sinew.api.live.DeviceClock;
import org.sinew.api.live.Inlet;
import org.sinew.engine.Model;
import org.sinew.engine.NewcomerStatus;
import org.sinew.engine.NewcomerStatus.Phase;
import org.sinew.engine.Session;
import org.sinew.engine.SessionListener;
import org.sinew.engine.SessionOptions;
import org.sinew.engine.Sinew;
import org.sinew.model.Chains;
import org.sinew.tests.plugin.Anklet;

/** A made-up wearer rests, walks and runs for five seconds each, and is given more sensors as the session goes on. */
class NewcomerTest implements SessionListener {
    private static final long PERIOD = 50_000_000;
    private static final List<String> ACTIVITIES = List.of("rest", "walk", "run");

    private final BlockingQueue<Decision> decisions = new LinkedBlockingQueue<>();
    private final Map<String, LongConsumer> sensors = new LinkedHashMap<>();
    private final Random random = new Random(1);
    private Session session;
    private Model teacher;
    private long sample;

    @InjectService
    PlugIns plugIns;

    @InjectService
    Catalogue catalogue;

    @TempDir
    Path folder;

    @Override
    public void decision(Decision decision) {
        decisions.add(decision);
    }

    private static int activity(long n) {
        return (int) (n / 100 % 3);
    }

    private double[] moving(long n) {
        return IntStream.range(0, 3)
                .mapToDouble(axis -> 2 * activity(n) * Math.sin(n * Math.PI / 5 + axis) + 0.3 * random.nextGaussian())
                .toArray();
    }

    @BeforeEach
    void runAModelOfTheHip() throws Exception {
        List<String> table =
                new ArrayList<>(List.of("time,label,hip_acc_x (m/s^2),hip_acc_y (m/s^2),hip_acc_z (m/s^2)"));
        for (long n = 0; n < 1800; n++) {
            double[] values = moving(n);
            table.add(
                    n / 20.0 + "," + ACTIVITIES.get(activity(n)) + "," + values[0] + "," + values[1] + "," + values[2]);
        }
        Sinew sinew = Sinew.of(catalogue);
        teacher = sinew.train(
                Chains.with(sinew.preset("forest"), "window.length=1s"),
                sinew.read(Files.write(folder.resolve("hip.csv"), table)));
        session = sinew.start(teacher, SessionOptions.DEFAULT.withDeadline(Duration.ofMinutes(1)), this);
        push("hip", this::moving);
        for (int i = 0; i < 3; i++) {
            second();
        }
    }

    @AfterEach
    void stop() throws IOException {
        session.close();
    }

    private void push(String name, LongFunction<double[]> values) {
        Inlet inlet = session.attach(
                name,
                Device.of(Channel.xyz("acc", "m/s^2"), DeviceClock.NANOSECONDS).atRate(20));
        sensors.put(name, n -> inlet.add(n * PERIOD, values.apply(n)));
    }

    private void detach(String name) {
        sensors.remove(name);
        session.detach(name);
    }

    /** Each second must bring its own decision, and a right one. */
    private Decision second() throws InterruptedException {
        long first = sample;
        for (; sample < first + 20; sample++) {
            sensors.values().forEach(sensor -> sensor.accept(sample));
        }
        Decision decision = decisions.poll(30, TimeUnit.SECONDS);
        assertThat(decision)
                .as("after %s and %s", session.sensors(), session.newcomers())
                .isNotNull();
        assertThat(decision.span().start()).isEqualTo(first * PERIOD);
        assertThat(decision.activity()).isEqualTo(ACTIVITIES.get(activity(first)));
        return decision;
    }

    private String until(String sensor, Phase phase) throws InterruptedException {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
        while (true) {
            for (NewcomerStatus status : session.newcomers()) {
                if (status.sensor().equals(sensor) && status.phase() == phase) {
                    return status.reason();
                }
            }
            assertThat(end - System.nanoTime()).as("%s", session.newcomers()).isPositive();
            second();
        }
    }

    @Test
    void sensorOfADroppedInDriverIsAdoptedAndCarriesOnAlone() throws Exception {
        Path dropins = Files.createDirectory(folder.resolve("dropins"));
        try (Closeable watch = plugIns.watch(dropins, change -> {});
                ServerSocket device = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            session.attach("ankle", "anklet://127.0.0.1:" + device.getLocalPort());
            Files.write(
                    dropins.resolve("anklet.jar"),
                    TestJar.bundle("acme.anklet", "1")
                            .driver(Anklet.class, "anklet")
                            .bytes());
            device.setSoTimeout(30_000);
            try (Socket socket = device.accept()) {
                socket.setTcpNoDelay(true);
                // The wearer's time must not fall behind the host's, however long the plug-in took.
                for (int i = 0; i < 60; i++) {
                    second();
                }
                sensors.put("ankle", n -> send(socket, n));
                until("ankle", Phase.ADOPTED);
                second();
                assertThat(second().span().sensors()).containsExactly("hip", "ankle");

                detach("hip");
                for (int i = 0; i < 30; i++) {
                    assertThat(second().span().sensors()).containsExactly("ankle");
                }
            }
        }
    }

    private void send(Socket socket, long n) {
        ByteBuffer frame = ByteBuffer.allocate(32).putLong(n * PERIOD);
        DoubleStream.of(moving(n)).forEach(frame::putDouble);
        try {
            socket.getOutputStream().write(frame.array());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void noisyConstantAndShortLivedSensorsAreDeclinedWithTheReason() throws Exception {
        push("brief", this::moving);
        until("brief", Phase.COLLECTING);
        detach("brief");
        push("noise", n -> random.doubles(3).toArray());
        push("constant", n -> new double[] {0, 0, 9.81});

        assertThat(until("brief", Phase.DECLINED)).startsWith("too little data");
        assertThat(until("noise", Phase.DECLINED)).contains("unrelated to the activities");
        assertThat(until("constant", Phase.DECLINED)).contains("never change");
        teacher.save(folder.resolve("before"));
        session.model().orElseThrow().save(folder.resolve("after"));
        assertThat(folder.resolve("after")).hasSameBinaryContentAs(folder.resolve("before"));
    }
}
