package org.sinew.driver.network.internal.tcp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sinew.driver.network.internal.Loopback.connect;
import static org.sinew.driver.network.internal.Loopback.part;
import static org.sinew.driver.network.internal.Loopback.reader;
import static org.sinew.driver.network.internal.Loopback.signal;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.sinew.api.Context;
import org.sinew.api.data.Block;
import org.sinew.api.live.Encoder;
import org.sinew.api.live.Outlet;
import org.sinew.api.live.Output;
import org.sinew.driver.network.internal.Loopback;
import org.sinew.sinks.internal.CsvEncoder;
import org.sinew.testkit.TestContext;

@Timeout(60)
class TcpSinksTest {
    private static final String HEADER = "time,wrist_acc_x (m/s^2),wrist_acc_y (m/s^2),wrist_acc_z (m/s^2)";

    private TestContext context;

    private Outlet serve(Encoder encoder) throws IOException {
        context = TestContext.of(new TcpServerSink.Parameters(part(encoder), 8));
        return new TcpServerSink().open(URI.create("tcp-server://:0"), context);
    }

    /** Writes until the server has taken a new client on. */
    private Socket join(Outlet outlet) throws IOException {
        Socket client = connect(Loopback.portIn(context.warnings().get(0)));
        while (client.getInputStream().available() == 0) {
            outlet.write(signal("wrist", 1));
            Thread.yield();
        }
        return client;
    }

    @Test
    void aClientSinkSendsWhatIsFlushed() throws Exception {
        try (ServerSocket server = new ServerSocket(0, 1, Loopback.HOST)) {
            Context csv = TestContext.of(new TcpSink.Parameters(part(new CsvEncoder()), Loopback.TIMEOUT));
            try (Outlet outlet = new TcpSink().open(URI.create("tcp://127.0.0.1:" + server.getLocalPort()), csv)) {
                outlet.write(signal("wrist", 1));
                outlet.flush();
            }
            try (Socket received = server.accept()) {
                assertThat(reader(received).lines()).containsExactly(HEADER, "0,0.0,0.0,0.0");
            }
        }
    }

    @Test
    void everyClientGetsTheHeaderAndTheLastRows() throws Exception {
        List<Socket> clients;
        try (Outlet outlet = serve(new CsvEncoder())) {
            clients = List.of(join(outlet), join(outlet));
            outlet.write(signal("wrist", 4));
        }
        for (Socket client : clients) {
            try (client) {
                assertThat(reader(client).lines())
                        .startsWith(HEADER)
                        .containsOnlyOnce(HEADER)
                        .endsWith("0.06,1.0,1.0,1.0");
            }
        }
    }

    @Test
    void aClientThatDoesNotReadIsDroppedAndTheOtherMissesNothing() throws Exception {
        Encoder bytePerSample = unused -> (output, out) -> {
            byte[] bytes = new byte[((Block) output.packet()).size()];
            Arrays.fill(bytes, (byte) (bytes.length == 1 ? 0 : 1));
            out.write(bytes);
        };
        Output large = signal("wrist", 100_000);
        try (Outlet outlet = serve(bytePerSample);
                Socket stuck = join(outlet);
                Socket keen = join(outlet)) {
            InputStream in = new BufferedInputStream(keen.getInputStream());
            while (context.warnings().size() == 1) {
                outlet.write(large);
                for (int got = 0; got < 100_000; ) {
                    int next = in.read();
                    if (next < 0) {
                        throw new EOFException("the keen client was dropped");
                    }
                    got += next;
                }
            }
            assertThat(context.warnings().get(1)).contains("does not keep up");
            assertThat(stuck.getInputStream().transferTo(OutputStream.nullOutputStream()))
                    .isPositive();
        }
    }

    @Test
    void whatTheFormatCannotHoldIsRefusedBeforeAnyClientComes() throws Exception {
        try (Outlet outlet = serve(new CsvEncoder())) {
            outlet.write(signal("wrist", 1));
            assertThatThrownBy(() -> outlet.write(signal("hip", 1))).hasMessageContaining("jsonl");
        }
    }
}
