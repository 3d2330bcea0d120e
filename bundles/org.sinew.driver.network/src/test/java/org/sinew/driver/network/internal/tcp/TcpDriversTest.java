package org.sinew.driver.network.internal.tcp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sinew.driver.network.internal.Loopback.NUMBERS;
import static org.sinew.driver.network.internal.Loopback.connect;
import static org.sinew.driver.network.internal.Loopback.send;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.sinew.driver.network.internal.Loopback;
import org.sinew.testkit.TestContext;
import org.sinew.testkit.TestLink;

@Timeout(60)
class TcpDriversTest {
    private final TestLink link = new TestLink();

    @AfterEach
    void stop() {
        link.close();
    }

    private CompletableFuture<Void> dial(int port) {
        return link.run(
                new TcpDriver(),
                URI.create("tcp://127.0.0.1:" + port),
                TestContext.of(new TcpDriver.Parameters(NUMBERS, Loopback.TIMEOUT)));
    }

    private int listen(int clients, Duration idle) throws InterruptedException {
        return Loopback.listen(link, new TcpServerDriver(), new TcpServerDriver.Parameters(NUMBERS, clients, idle));
    }

    @Test
    void aClientReadsUntilTheDeviceLeavesAndDropsACutLine() throws Exception {
        try (ServerSocket server = new ServerSocket(0, 1, Loopback.HOST)) {
            CompletableFuture<Void> run = dial(server.getLocalPort());
            try (Socket device = server.accept()) {
                send(device, "1\n2\n3");
            }
            assertThatThrownBy(run::get).cause().isInstanceOf(IOException.class).hasMessageContaining("closed");
            assertThat(link.rows()).extracting(TestLink.Row::stamp).containsExactly(1L, 2L);
        }
    }

    @Test
    void closingTheLinkTellsTheDeviceToStopAndHangsUp() throws Exception {
        try (ServerSocket server = new ServerSocket(0, 1, Loopback.HOST)) {
            dial(server.getLocalPort());
            try (Socket device = server.accept()) {
                send(device, "1\n");
                link.awaitRows(1);
                link.close();
                assertThat(device.getInputStream().readAllBytes()).containsExactly('!');
            }
        }
    }

    @Test
    void aRefusedConnectionNamesTheAddress() throws Exception {
        try (Socket notListening = new Socket()) {
            notListening.bind(new InetSocketAddress(Loopback.HOST, 0));
            assertThatThrownBy(dial(notListening.getLocalPort())::get)
                    .cause()
                    .isInstanceOf(IOException.class)
                    .hasMessageStartingWith("cannot connect to 127.0.0.1:" + notListening.getLocalPort());
        }
    }

    @Test
    void eachClientOfTheServerHasItsOwnDecodingAndLeavesAlone() throws Exception {
        int port = listen(2, Duration.ZERO);
        try (Socket first = connect(port);
                Socket second = connect(port);
                Socket third = connect(port)) {
            assertThat(third.getInputStream().read()).isEqualTo(-1);
            send(first, "1");
            send(second, "2\n");
            link.awaitRows(1);
            send(first, "1\n");
            assertThat(link.awaitRows(2)).extracting(TestLink.Row::stamp).containsExactly(2L, 11L);

            send(first, "a line on which the decoder throws\n");
            link.await(l -> l.devices().size() == 1 && l.skips().size() == 2);
            send(second, "3\n");
            link.awaitRows(3);
            assertThat(link.skips().get(0)).contains("2 already");

            link.close();
            assertThat(second.getInputStream().readAllBytes()).containsExactly('!');
        }
    }

    @Test
    void aSilentClientMakesRoom() throws Exception {
        int port = listen(1, Duration.ofMillis(200));
        try (Socket silent = connect(port)) {
            silent.getInputStream().readAllBytes();
            try (Socket next = connect(port)) {
                send(next, "7\n");
                assertThat(link.awaitRows(1).get(0).stamp()).isEqualTo(7);
            }
        }
    }
}
