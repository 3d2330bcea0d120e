package org.sinew.driver.network.internal.phone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sinew.driver.network.internal.phone.Batches.android;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sinew.driver.network.internal.Loopback;
import org.sinew.testkit.TestLink;

class SensorLoggerDriverTest {
    private static final String POST = "POST /data HTTP/1.1\r\nContent-Type: application/json\r\n";

    private final TestLink link = new TestLink();
    private int port;

    @BeforeEach
    void start() throws InterruptedException {
        port = Loopback.listen(link, new SensorLoggerDriver(), new SensorLoggerDriver.Parameters(false));
    }

    @AfterEach
    void stop() {
        link.close();
    }

    private int post(String body, boolean chunked) throws IOException {
        HttpURLConnection connection = (HttpURLConnection)
                URI.create("http://127.0.0.1:" + port + "/data").toURL().openConnection(Proxy.NO_PROXY);
        connection.setReadTimeout(Loopback.PATIENCE_MS);
        connection.setDoOutput(true);
        connection.setRequestProperty("Content-Type", "application/json; charset=utf-8");
        if (chunked) {
            connection.setChunkedStreamingMode(500);
            connection.setRequestProperty("Expect", "100-continue");
        }
        connection.getOutputStream().write(body.getBytes(StandardCharsets.UTF_8));
        try {
            return connection.getResponseCode();
        } finally {
            connection.disconnect();
        }
    }

    private String answerTo(String request) throws IOException {
        try (Socket socket = Loopback.connect(port)) {
            Loopback.send(socket, request);
            return Loopback.reader(socket).readLine();
        }
    }

    @Test
    void eachPhoneIsASensor() throws IOException {
        assertThat(post(android("a", 0), false)).isEqualTo(200);
        assertThat(post(android("b", 0), true)).isEqualTo(200);
        assertThat(link.devices()).flatMap(device -> device.sensors().keySet()).containsExactly("phone-a", "phone-b");
        assertThat(link.rows()).hasSize(20);
    }

    @Test
    void aBatchThatNeverComesIsGivenUp() throws Exception {
        post(android("a", 0), false);
        post(android("a", 2), false);
        link.awaitRows(20);
        assertThat(Batches.steps(link)).containsSequence(9L, 20L);
    }

    @Test
    void badRequestsAreRefusedWithTheirStatus() throws IOException {
        assertThat(post("{", false)).isEqualTo(400);
        assertThat(post(" ".repeat(Json.LARGEST + 1), false)).isEqualTo(413);
        assertThat(answerTo(POST + "Transfer-Encoding: chunked\r\n\r\nffffffff\r\n"))
                .contains("413");
        assertThat(answerTo(POST + "Content-Length: -1\r\n\r\n")).contains("400");
        assertThat(answerTo(POST + "X: y\r\n".repeat(3000))).contains("431");
        assertThat(answerTo("GET / HTTP/1.1\r\n\r\n")).contains("405");
        assertThat(answerTo("POST / HTTP/1.1\r\nContent-Type: text/plain\r\nContent-Length: 0\r\n\r\n"))
                .contains("415");
        assertThat(link.skips()).hasSize(7);
        assertThat(post(android("a", 0), false)).isEqualTo(200);
    }

    @Test
    void stuckClientsDoNotBlockAPhone() throws IOException {
        for (int i = 0; i < SensorLoggerDriver.MOST_REQUESTS; i++) {
            Loopback.send(link.closing(Loopback.connect(port)), POST + "Content-Length: 100\r\n\r\n{");
        }
        assertThat(post(android("a", 0), false)).isEqualTo(200);
        assertThat(link.rows()).hasSize(10);
    }
}
