package org.sinew.driver.serial.internal;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.sinew.api.Context;
import org.sinew.api.Part;
import org.sinew.api.live.Decoder;
import org.sinew.testkit.RealData;
import org.sinew.testkit.TestContext;
import org.sinew.testkit.TestLink;

/** A pseudo-terminal from socat. Its port is a link, and the device's end is socat's standard input and output. */
final class Cable implements AutoCloseable {
    private final Process socat;
    private final Path port;

    Cable(Path folder) throws IOException {
        RealData.require(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(bin -> new File(bin, "socat").canExecute()),
                "install socat");
        port = folder.resolve("port");
        socat = new ProcessBuilder("socat", "-d", "-d", "pty,rawer,link=" + port, "stdio").start();
        BufferedReader log = socat.errorReader();
        for (String line = ""; !line.contains("starting data transfer"); ) {
            line = requireNonNull(log.readLine(), "socat has ended");
        }
    }

    Path port() {
        return port;
    }

    URI address() {
        return URI.create("serial://" + port.toUri().getRawPath());
    }

    void send(byte[] bytes) throws IOException {
        socat.getOutputStream().write(bytes);
        socat.getOutputStream().flush();
    }

    void send(String text) throws IOException {
        send(text.getBytes(StandardCharsets.UTF_8));
    }

    void sendHex(String hex) throws IOException {
        send(HexFormat.ofDelimiter(" ").parseHex(hex));
    }

    byte[] receive(int count) throws IOException {
        return socat.getInputStream().readNBytes(count);
    }

    void expectHex(String hex) throws IOException {
        byte[] expected = HexFormat.ofDelimiter(" ").parseHex(hex);
        assertThat(receive(expected.length)).isEqualTo(expected);
    }

    /** Starts the driver, and waits until its decoder is listening. */
    CompletableFuture<Void> read(TestLink link, Decoder decoder, Context context) throws Exception {
        CompletableFuture<Void> started = new CompletableFuture<>();
        Decoder telling = (to, toDevice, own) -> {
            started.complete(null);
            return decoder.start(to, toDevice, own);
        };
        CompletableFuture<Void> done = link.run(
                new SerialDriver(),
                address(),
                TestContext.of(new SerialDriver.Parameters(115200, new Part<>(telling, context))));
        CompletableFuture.anyOf(started, done).get();
        return done;
    }

    /** Pulls the cable. */
    @Override
    public void close() {
        socat.destroy();
        socat.onExit().join();
    }
}
