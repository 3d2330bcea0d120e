package org.sinew.driver.mqtt.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Part;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.live.Decoder;
import org.sinew.api.live.Outlet;
import org.sinew.api.live.Output;
import org.sinew.api.live.SensorDriver;
import org.sinew.formats.internal.lines.LinesDecoder;
import org.sinew.sinks.internal.JsonLinesEncoder;
import org.sinew.testkit.Blocks;
import org.sinew.testkit.TestContext;
import org.sinew.testkit.TestLink;

@Timeout(60)
class MqttTest {
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final Part<Decoder> LINES =
            new Part<>(new LinesDecoder(), TestContext.of(LinesDecoder.Parameters.defaults()));

    private static Mosquitto broker;

    private final TestLink link = new TestLink();

    @BeforeAll
    static void startBroker(@TempDir Path folder) throws Exception {
        broker = new Mosquitto(folder);
    }

    @AfterAll
    static void stopBroker() {
        if (broker != null) {
            broker.close();
        }
    }

    /** However a test's connections ended, none leaves a thread behind. */
    @AfterEach
    void pahosThreadsEnd() throws InterruptedException {
        link.close();
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().startsWith("MQTT ")) {
                thread.join(PATIENCE.toMillis());
                assertThat(thread.isAlive()).as(thread.getName()).isFalse();
            }
        }
    }

    private static URI at(int port, String topic) {
        return URI.create("mqtt://127.0.0.1:" + port + "/" + topic);
    }

    private static Context reading(String user, String password, int topics, Duration idle) {
        return TestContext.of(new MqttDriver.Parameters(LINES, user, password, PATIENCE, topics, idle));
    }

    private static Context reading() {
        return reading("", "", 9, Duration.ZERO);
    }

    private static Context writing(Duration repeat) {
        return TestContext.of(new MqttSink.Parameters(
                new Part<>(new JsonLinesEncoder(), TestContext.empty()), "", "", PATIENCE, repeat));
    }

    private void subscribe(SensorDriver driver, URI address, Context context) throws InterruptedException {
        link.run(driver, address, context);
        link.await(l -> l.waitingFor().startsWith("subscribed"));
    }

    private static void publish(String topic, String... messages) throws Exception {
        try (Connection connection =
                new Connection(Broker.of(at(broker.open, topic), false, "", ""), false, PATIENCE)) {
            connection.open(() -> {});
            for (String message : messages) {
                connection.publish(message.getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    private static Output signal(int samples) {
        double[] values = IntStream.range(0, samples).mapToDouble(i -> i / 3.0).toArray();
        return new Output(
                "wrist", new Schema.Signal(Channel.xyz("acc", "g"), 50), Blocks.even(50, values, values, values));
    }

    @Test
    void eachTopicUpToTheLimitIsASensorNamedByItsWildcards() throws Exception {
        subscribe(new MqttDriver(), at(broker.open, "body/+/imu/%23"), reading("", "", 2, Duration.ZERO));
        publish("body/wrist/imu", "acc_x,acc_y", "1,2", "3,4");
        link.awaitRows(2);
        publish("body/hip/imu/left", "gyro_z\n5\n6\n");
        link.awaitRows(4);
        publish("body/head/imu", "7");
        link.await(l -> !l.skips().isEmpty());
        assertThat(link.rows())
                .extracting(row -> row.device().sensors().keySet() + Arrays.toString(row.values()))
                .containsExactly("[wrist][1.0, 2.0]", "[wrist][3.0, 4.0]", "[hip-left][5.0]", "[hip-left][6.0]");
        assertThat(link.skips().get(0)).contains("2 already");
    }

    @Test
    void aHugeMessageCostsOnlyItselfAndASilentTopicCanBeForgotten() throws Exception {
        subscribe(new MqttDriver(), at(broker.open, "huge"), reading("", "", 1, Duration.ofMillis(100)));
        publish("huge", "9".repeat(PacketLimit.LARGEST + 1), "acc_x\n1\n2\n");
        assertThat(link.awaitRows(2).get(0).values()).containsExactly(1);
        assertThat(link.skips()).containsExactly("a message is larger than 4 MiB");
        link.await(l -> l.devices().isEmpty());
    }

    @Test
    void oneSinewFeedsAnotherThatSubscribesLate() throws Exception {
        try (Outlet outlet = new MqttSink().open(at(broker.open, "feed"), writing(Duration.ofNanos(1)))) {
            outlet.write(signal(0));
            subscribe(new MqttDriver(), at(broker.open, "feed"), reading());
            outlet.write(signal(2000));
            for (int i = 0; i < 500; i++) {
                outlet.write(signal(1));
            }
        }
        TestLink.Row row = link.awaitRows(2500).get(1999);
        assertThat(row.device().sensors()).isEqualTo(Map.of("wrist", Channel.xyz("acc", "g")));
        assertThat(row.stamp()).isEqualTo(39_980_000_000L);
        assertThat(row.values()).containsOnly(1999 / 3.0);
        assertThat(link.skips()).isEmpty();
    }

    @Test
    void aPasswordIsCheckedAndNeverShown() throws Exception {
        assertThatThrownBy(new TestLink()
                        .run(
                                new MqttDriver(),
                                at(broker.guarded, "t"),
                                reading(Mosquitto.USER, "wrong-one", 1, Duration.ZERO))::get)
                .cause()
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("refused the user")
                .hasMessageNotContaining("wrong-one");
        assertThatThrownBy(() -> new MqttSink().open(at(broker.guarded, "t"), writing(Duration.ZERO)))
                .hasMessageContaining("wants a user");
        subscribe(new MqttDriver(), URI.create("mqtt://ann:s3cr%40t:+@127.0.0.1:" + broker.guarded + "/t"), reading());
        assertThat(link.waitingFor()).isEqualTo("subscribed to t at 127.0.0.1:" + broker.guarded);
    }

    @Test
    void tlsNeedsATrustedCertificateForTheHostsName() throws Exception {
        assertThatThrownBy(() -> new SecureMqttSink().open(at(broker.secure, "tls"), writing(Duration.ZERO)))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("certificate");
        SSLContext before = SSLContext.getDefault();
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(broker.keys);
        SSLContext trusting = SSLContext.getInstance("TLS");
        trusting.init(null, trust.getTrustManagers(), null);
        SSLContext.setDefault(trusting);
        try {
            assertThatThrownBy(() -> new SecureMqttSink()
                            .open(URI.create("mqtts://localhost:" + broker.secure + "/tls"), writing(Duration.ZERO)))
                    .hasMessageContaining("certificate");
            subscribe(new SecureMqttDriver(), at(broker.secure, "tls"), reading());
            try (Outlet outlet = new SecureMqttSink().open(at(broker.secure, "tls"), writing(Duration.ZERO))) {
                outlet.write(signal(3));
            }
            assertThat(link.awaitRows(3)).hasSize(3);
        } finally {
            SSLContext.setDefault(before);
        }
    }

    @Test
    void aBrokerThatDiesEndsTheDriverAndTheSink(@TempDir Path folder) throws Exception {
        CompletableFuture<Void> run;
        Outlet outlet;
        try (Mosquitto doomed = new Mosquitto(folder)) {
            run = link.run(new MqttDriver(), at(doomed.open, "t"), reading());
            link.await(l -> l.waitingFor().startsWith("subscribed"));
            outlet = new MqttSink().open(at(doomed.open, "t"), writing(Duration.ZERO));
        }
        assertThatThrownBy(run::get).cause().isInstanceOf(IOException.class).hasMessageContaining("has ended");
        try (outlet) {
            assertThatThrownBy(() -> {
                        while (!Thread.interrupted()) {
                            outlet.write(signal(1));
                        }
                    })
                    .isInstanceOf(IOException.class);
        }
    }
}
