package org.sinew.driver.mqtt.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.HexFormat;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Part;
import org.sinew.testkit.TestContext;
import org.sinew.testkit.TestLink;

class WithoutBrokerTest {
    private static final Context CONTEXT = TestContext.of(new MqttDriver.Parameters(
            new Part<>((link, toDevice, context) -> (bytes, offset, length) -> {}, TestContext.empty()),
            "",
            "",
            Duration.ofSeconds(20),
            1,
            Duration.ZERO));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mqtt:/",
                "mqtt:topic",
                "mqtt://:1883/t",
                "mqtt://u:secret@127.0.0.1/t",
                "mqtt://127.0.0.1:1883",
                "mqtt://127.0.0.1:99999/t"
            })
    void aWrongAddressGetsAnExample(String address) {
        assertThatThrownBy(() -> Broker.of(URI.create(address), false, "", ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("mqtt://127.0.0.1:1883/")
                .hasMessageNotContaining("secret");
    }

    @ParameterizedTest
    @CsvSource({"a/#/b,true", "a+,true", "a/+,false"})
    void misplacedWildcardsAreRefused(String topic, boolean subscribing) {
        assertThatThrownBy(() ->
                        new Connection(new Broker(false, "127.0.0.1", 1, topic, "", ""), subscribing, Duration.ZERO))
                .isInstanceOf(BadInputException.class);
    }

    /** These are the stages at which Paho by itself would leave threads behind. */
    @ParameterizedTest
    @ValueSource(strings = {"hangs up", "is not MQTT", "says nothing"})
    @Timeout(60)
    void aServerThatIsNoBrokerLeavesNoThreads(String behaviour) throws Exception {
        TestLink link = new TestLink();
        try (link;
                ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            CompletableFuture<Void> run =
                    link.run(new MqttDriver(), URI.create("mqtt://127.0.0.1:" + server.getLocalPort() + "/t"), CONTEXT);
            try (Socket client = server.accept()) {
                if (behaviour.equals("is not MQTT")) {
                    client.getOutputStream().write(new byte[] {-1, -1, -1, -1, -1, -1});
                } else if (behaviour.equals("says nothing")) {
                    assertThat(client.getInputStream().read()).as("CONNECT").isEqualTo(0x10);
                    link.close();
                } else {
                    client.shutdownOutput();
                }
                assertThatThrownBy(run::get).cause().isInstanceOfAny(IOException.class, InterruptedException.class);
            }
        }
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().startsWith("MQTT ")) {
                thread.join(20_000);
                assertThat(thread.isAlive()).as(thread.getName()).isFalse();
            }
        }
    }

    /** The packets are mqtt-packet's test vectors: a CONNACK, and a PUBLISH of "test" to "test". */
    @Property(seed = "1", tries = 30)
    void onlyTheOversizedPacketIsDroppedWhateverTheReadsAre(@ForAll @IntRange(min = 1, max = 20) int chunk)
            throws IOException {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        stream.write(HexFormat.of().parseHex("20020000" + "3081808002"));
        stream.write(new byte[PacketLimit.LARGEST + 1]);
        stream.write(HexFormat.of().parseHex("300A00047465737474657374"));
        AtomicInteger dropped = new AtomicInteger();
        InputStream in = new PacketLimit(
                new ByteArrayInputStream(stream.toByteArray()), new CountDownLatch(0), dropped::incrementAndGet);
        StringBuilder passed = new StringBuilder();
        for (int left = 16; left > 0; left -= chunk) {
            passed.append(HexFormat.of().withUpperCase().formatHex(in.readNBytes(Math.min(left, chunk))));
        }
        assertThat(passed).hasToString("20020000300A00047465737474657374");
        assertThat(dropped).hasValue(1);
    }
}
