package org.sinew.driver.mqtt.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.sinew.testkit.RealData;

/** A real broker on loopback, with an open port, one that wants a password, and one with TLS. */
final class Mosquitto implements AutoCloseable {
    static final String USER = "ann";
    static final String PASSWORD = "s3cr@t:+";

    final int open;
    final int guarded;
    final int secure;

    /** Holds the broker's self-signed certificate, which is for 127.0.0.1 only. */
    final KeyStore keys;

    private final Process process;

    Mosquitto(Path folder) throws Exception {
        Optional<Path> program = Stream.concat(
                        Stream.of("/usr/sbin"), Stream.of(System.getenv("PATH").split(File.pathSeparator)))
                .map(place -> Path.of(place, "mosquitto"))
                .filter(Files::isExecutable)
                .findFirst();
        RealData.require(program.isPresent(), "install mosquitto to test MQTT");
        InetAddress loopback = InetAddress.getLoopbackAddress();
        try (ServerSocket a = new ServerSocket(0, 1, loopback);
                ServerSocket b = new ServerSocket(0, 1, loopback);
                ServerSocket c = new ServerSocket(0, 1, loopback)) {
            open = a.getLocalPort();
            guarded = b.getLocalPort();
            secure = c.getLocalPort();
        }
        run(folder, "mosquitto_passwd", "-b", "-c", "passwords", USER, PASSWORD);
        run(
                folder,
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-genkeypair",
                "-alias",
                "broker",
                "-keyalg",
                "EC",
                "-dname",
                "CN=test",
                "-ext",
                "san=ip:127.0.0.1",
                "-keystore",
                "keys.p12",
                "-storepass",
                "unused");
        keys = KeyStore.getInstance(folder.resolve("keys.p12").toFile(), "unused".toCharArray());
        pem(
                folder.resolve("cert.pem"),
                "CERTIFICATE",
                keys.getCertificate("broker").getEncoded());
        pem(
                folder.resolve("key.pem"),
                "PRIVATE KEY",
                keys.getKey("broker", "unused".toCharArray()).getEncoded());
        Files.writeString(folder.resolve("mosquitto.conf"), """
                per_listener_settings true
                user %s
                set_tcp_nodelay true
                listener %d 127.0.0.1
                allow_anonymous true
                listener %d 127.0.0.1
                allow_anonymous false
                password_file passwords
                listener %d 127.0.0.1
                allow_anonymous true
                certfile cert.pem
                keyfile key.pem
                """.formatted(
                        System.getProperty("user.name"), open, guarded, secure));
        process = new ProcessBuilder(program.get().toString(), "-c", "mosquitto.conf")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        BufferedReader log = process.inputReader();
        StringJoiner said = new StringJoiner("\n");
        for (String line = ""; !line.endsWith(" running"); said.add(line)) {
            line = log.readLine();
            assertThat(line).as("mosquitto ended after: %s", said).isNotNull();
        }
    }

    private static void run(Path folder, String... command) throws Exception {
        Process tool = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(tool.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(tool.waitFor()).as(said).isZero();
    }

    private static void pem(Path file, String kind, byte[] bytes) throws IOException {
        Files.writeString(
                file,
                "-----BEGIN " + kind + "-----\n" + Base64.getMimeEncoder().encodeToString(bytes) + "\n-----END " + kind
                        + "-----\n");
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
