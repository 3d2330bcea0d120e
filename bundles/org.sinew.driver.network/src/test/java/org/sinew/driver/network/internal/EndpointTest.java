package org.sinew.driver.network.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.api.BadInputException;

class EndpointTest {
    @ParameterizedTest
    @CsvSource({
        "x://:7000,127.0.0.1:7000",
        "x://0.0.0.0:1/,0.0.0.0:1",
        "x://[::1]:80,[::1]:80",
        "x://my_host:9,my_host:9"
    })
    void readsHostAndPort(String address, String expected) {
        assertThat(Endpoint.local(URI.create(address))).hasToString(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tcp:/",
                "tcp://host",
                "tcp://:7000",
                "tcp://host:0",
                "tcp://host:65536",
                "tcp:7000",
                "tcp://host:1/path",
                "tcp://u:secret@host:1"
            })
    void aWrongAddressGetsAnExample(String address) {
        assertThatThrownBy(() -> Endpoint.remote(URI.create(address), "127.0.0.1:7000"))
                .isInstanceOf(BadInputException.class)
                .hasMessageEndingWith("tcp://127.0.0.1:7000")
                .hasMessageNotContaining("secret");
    }

    @Test
    void listensOnLoopbackAndSaysWhenThePortIsTaken() throws IOException {
        Endpoint any = Endpoint.local(URI.create("x://:0"));
        try (ServerSocket tcp = any.listen();
                DatagramSocket udp = any.listenForDatagrams()) {
            assertThat(List.of(tcp.getInetAddress(), udp.getLocalAddress())).allMatch(InetAddress::isLoopbackAddress);
            assertThatThrownBy(() -> new Endpoint("", tcp.getLocalPort()).listen())
                    .isInstanceOf(IOException.class)
                    .hasMessageStartingWith("cannot listen on 127.0.0.1:" + tcp.getLocalPort());
            assertThatThrownBy(() -> new Endpoint("", udp.getLocalPort()).listenForDatagrams())
                    .isInstanceOf(IOException.class)
                    .hasMessageStartingWith("cannot listen on");
        }
    }
}
