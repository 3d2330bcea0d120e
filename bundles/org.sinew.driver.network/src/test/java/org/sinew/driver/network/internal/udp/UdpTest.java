package org.sinew.driver.network.internal.udp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sinew.driver.network.internal.Loopback.NUMBERS;
import static org.sinew.driver.network.internal.Loopback.part;
import static org.sinew.driver.network.internal.Loopback.signal;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.sinew.api.BadInputException;
import org.sinew.api.Part;
import org.sinew.api.data.Channel;
import org.sinew.api.live.Decoder;
import org.sinew.api.live.Outlet;
import org.sinew.driver.network.internal.Loopback;
import org.sinew.formats.internal.lines.LinesDecoder;
import org.sinew.sinks.internal.JsonLinesEncoder;
import org.sinew.testkit.TestContext;
import org.sinew.testkit.TestLink;

class UdpTest {
    private static final Duration DISORDER = Duration.ofMillis(100);

    private final TestLink link = new TestLink();

    @AfterEach
    void stop() {
        link.close();
    }

    private int listen(Part<Decoder> decoder, int senders, Duration idle, boolean byHost) throws InterruptedException {
        return Loopback.listen(
                link, new UdpDriver(), new UdpDriver.Parameters(decoder, senders, idle, DISORDER, byHost));
    }

    private static DatagramSocket socket() throws IOException {
        DatagramSocket socket = new DatagramSocket(0, Loopback.HOST);
        socket.setSoTimeout(Loopback.PATIENCE_MS);
        return socket;
    }

    private static void send(DatagramSocket from, int port, String text) throws IOException {
        from.send(new DatagramPacket(text.getBytes(StandardCharsets.UTF_8), text.length(), Loopback.HOST, port));
    }

    private static String receive(DatagramSocket socket) throws IOException {
        DatagramPacket datagram = new DatagramPacket(new byte[65_535], 65_535);
        socket.receive(datagram);
        return new String(datagram.getData(), 0, datagram.getLength(), StandardCharsets.UTF_8);
    }

    private static Outlet sink(int port, Duration repeat) throws IOException {
        return new UdpSink()
                .open(
                        URI.create("udp://127.0.0.1:" + port),
                        TestContext.of(new UdpSink.Parameters(part(new JsonLinesEncoder()), repeat)));
    }

    @Test
    void eachSenderUpToTheLimitIsADeviceAndADatagramEndsALine() throws Exception {
        int port = listen(NUMBERS, 2, Duration.ZERO, false);
        try (DatagramSocket first = socket();
                DatagramSocket second = socket();
                DatagramSocket third = socket()) {
            send(first, port, "1");
            send(second, port, "2\n33333");
            send(third, port, "9");
            send(first, port, "4");
            assertThat(link.awaitRows(4)).extracting(TestLink.Row::stamp).containsExactly(1L, 2L, 33333L, 4L);
        }
        assertThat(link.skips()).singleElement().asString().contains("2 already");
        assertThat(link.devices())
                .extracting(device -> device.clock().disorder())
                .containsExactly(DISORDER, DISORDER);
    }

    @Test
    void aSilentSenderIsForgotten() throws Exception {
        int port = listen(NUMBERS, 1, Duration.ofMillis(50), false);
        for (int rows = 1; rows <= 2; rows++) {
            try (DatagramSocket sender = socket()) {
                send(sender, port, "1");
                link.awaitRows(rows);
                link.await(l -> l.devices().isEmpty());
            }
        }
        assertThat(link.skips()).isEmpty();
    }

    @Test
    void aHostCanBeOneSender() throws Exception {
        int port = listen(NUMBERS, 9, Duration.ZERO, true);
        try (DatagramSocket first = socket();
                DatagramSocket second = socket()) {
            send(first, port, "1");
            send(second, port, "2");
        }
        link.awaitRows(2);
        assertThat(link.devices()).hasSize(1);
    }

    @Test
    void theSinkSendsWholeLinesInSmallDatagrams() throws Exception {
        try (DatagramSocket listener = socket();
                Outlet outlet = sink(listener.getLocalPort(), Duration.ZERO)) {
            outlet.write(signal("wrist", 100));
            outlet.flush();
            for (long lines = 0; lines < 101; ) {
                String datagram = receive(listener);
                assertThat(datagram)
                        .hasSizeLessThanOrEqualTo(Datagrams.SAFE_SIZE)
                        .startsWith("{\"type\"")
                        .endsWith("}\n");
                lines += datagram.lines().count();
            }
            assertThatThrownBy(() -> outlet.write(signal("x".repeat(70_000), 1)))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("tcp");
        }
    }

    @Test
    void headersAreRepeatedForLateListeners() throws Exception {
        try (DatagramSocket listener = socket();
                Outlet outlet = sink(listener.getLocalPort(), Duration.ofNanos(1))) {
            for (int i = 0; i < 2; i++) {
                outlet.write(signal("wrist", 1));
                outlet.flush();
                assertThat(receive(listener)).startsWith("{\"type\":\"sensor\"");
            }
        }
    }

    @Test
    void oneSinewFeedsAnotherExactlyAndRepeatsDoNotReopenItsSensors() throws Exception {
        int port = listen(
                new Part<>(new LinesDecoder(), TestContext.of(LinesDecoder.Parameters.defaults())),
                1,
                Duration.ZERO,
                false);
        try (Outlet outlet = sink(port, Duration.ofNanos(1))) {
            for (String lane : List.of("wrist", "Left Hip", "wrist")) {
                outlet.write(signal(lane, 20));
            }
            outlet.flush();
        }
        List<TestLink.Row> rows = link.awaitRows(60);
        assertThat(rows.get(59).device()).isSameAs(rows.get(0).device());
        assertThat(rows.get(39).device().sensors()).isEqualTo(Map.of("Left Hip", Channel.xyz("acc", "m/s^2")));
        assertThat(rows.get(39).stamp()).isEqualTo(380_000_000L);
        assertThat(rows.get(39).values()).containsOnly(19 / 3.0);
    }
}
