package org.sinew.driver.network.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.sinew.api.Part;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.live.Decoder;
import org.sinew.api.live.Decoding;
import org.sinew.api.live.Device;
import org.sinew.api.live.DeviceClock;
import org.sinew.api.live.Encoder;
import org.sinew.api.live.Inlet;
import org.sinew.api.live.Output;
import org.sinew.api.live.SensorDriver;
import org.sinew.testkit.Blocks;
import org.sinew.testkit.TestContext;
import org.sinew.testkit.TestLink;

/** What the tests of transports share. */
public final class Loopback {
    public static final InetAddress HOST = InetAddress.getLoopbackAddress();
    public static final int PATIENCE_MS = 20_000;
    public static final Duration TIMEOUT = Duration.ofMillis(PATIENCE_MS);

    /** Each line, or message, is one whole number, which is both stamp and value. */
    public static final Part<Decoder> NUMBERS = new Part<>(
            (link, toDevice, context) -> new Decoding() {
                private final Inlet inlet =
                        link.open(Device.of(List.of(new Channel("n", "", "")), DeviceClock.counting(0)));
                private final StringBuilder digits = new StringBuilder();

                @Override
                public void accept(byte[] bytes, int offset, int length) {
                    for (int i = offset; i < offset + length; i++) {
                        if (bytes[i] == '\n') {
                            endOfMessage();
                        } else {
                            digits.append((char) bytes[i]);
                        }
                    }
                }

                @Override
                public void endOfMessage() {
                    if (!digits.isEmpty()) {
                        long number = Long.parseLong(digits.toString());
                        inlet.add(number, new double[] {number});
                        digits.setLength(0);
                    }
                }

                @Override
                public void stop() throws IOException {
                    toDevice.write('!');
                }
            },
            TestContext.empty());

    private Loopback() {}

    /** Starts a listening driver on a free port, and returns the port. */
    public static int listen(TestLink link, SensorDriver driver, Record parameters) throws InterruptedException {
        link.run(driver, URI.create("test://:0"), TestContext.of(parameters));
        link.await(l -> l.waitingFor().startsWith("listening on 127.0.0.1:"));
        return portIn(link.waitingFor());
    }

    public static int portIn(String listening) {
        return Integer.parseInt(listening.substring(listening.lastIndexOf(':') + 1));
    }

    public static Socket connect(int port) throws IOException {
        Socket socket = new Socket(HOST, port);
        socket.setSoTimeout(PATIENCE_MS);
        return socket;
    }

    public static void send(Socket socket, String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
    }

    public static BufferedReader reader(Socket socket) throws IOException {
        return new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));
    }

    public static Part<Encoder> part(Encoder encoder) {
        return new Part<>(encoder, TestContext.empty());
    }

    public static Output signal(String lane, int samples) {
        double[] values = IntStream.range(0, samples).mapToDouble(i -> i / 3.0).toArray();
        return new Output(
                lane, new Schema.Signal(Channel.xyz("acc", "m/s^2"), 50), Blocks.even(50, values, values, values));
    }
}
