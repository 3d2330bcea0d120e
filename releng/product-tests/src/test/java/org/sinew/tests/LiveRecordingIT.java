package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sinew.tests.Product.sinew;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.testkit.RealData;

class LiveRecordingIT {
    private static final List<String> ROWS = List.of("0.1,9.8,0.2", "0.2,9.7,0.1");

    @TempDir
    Path folder;

    private static Transmitter sensor() throws IOException {
        RealData.require(File.separatorChar == '/', "these tests send POSIX signals");
        return new Transmitter("acc_x,acc_y,acc_z", ROWS, 100, new AtomicLong());
    }

    @Test
    void afterKillNineAtMostTheLastSecondIsMissing() throws IOException, InterruptedException {
        try (Transmitter sensor = sensor();
                LiveRun run = LiveRun.start(folder, "--record a.sinew --sensor hip=" + sensor.address())) {
            run.await(() -> sensor.sentUntil() > 4);
            double sent = sensor.sentUntil();
            run.signal("KILL");
            assertThat(run.status()).isEqualTo(137);

            Product.Result found = sinew(folder, "inspect a.sinew --json");
            assertThat(found.number("seconds")).isGreaterThan(sent - 1);
            assertThat(found.err()).contains("a.sinew was cut short");
        }
    }

    @Test
    void keysLabelARecordingAndAnInterruptClosesItInOrder() throws IOException, InterruptedException {
        try (Transmitter sensor = sensor();
                LiveRun run = LiveRun.start(
                        folder,
                        "--record a.sinew --subject p1 --keys s=sitting,w=walking --sensor hip=" + sensor.address())) {
            run.awaitState("hip", "online");
            run.awaitState("keyboard", "online");
            for (String typed : List.of("s", "fly away", "w", "label running")) {
                double then = sensor.sentUntil();
                run.type(typed);
                run.await(() -> sensor.sentUntil() > then + 0.5);
            }
            // A process that was started in the background ignores SIGINT. Java takes both signals the same way.
            run.signal("TERM");

            assertThat(run.status()).as(run.err()).isZero();
            assertThat(run.states("hip")).endsWith("ended");
            assertThat(run.err()).contains("there is no command 'fly'", "Recorded to a.sinew");
        }
        Product.Result found = sinew(folder, "inspect a.sinew --json");
        assertThat(found.json())
                .containsEntry("subjects", List.of("p1"))
                .containsEntry("labels", List.of("running", "sitting", "walking"));
        assertThat(found.err()).isEmpty();
    }

    @Test
    void fullDiskStopsTheSessionAndKeepsWhatWasWritten() throws IOException, InterruptedException {
        RealData.require(File.separatorChar == '/', "this test needs ulimit");
        ProcessBuilder builder = Product.command(folder, "run --json --record a.sinew --sensor sim:?speed=0");
        // A limit on the size of files fails a write part way, as a full disk does.
        builder.command().addAll(0, List.of("sh", "-c", "ulimit -f 4000 && exec \"$@\"", "sh"));
        try (LiveRun run = new LiveRun(builder)) {
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err())
                    .startsWith("sinew: cannot write a.sinew: ")
                    .contains("is kept")
                    .hasLineCount(1);
        }

        assertThat(sinew(folder, "inspect a.sinew --json").number("seconds")).isGreaterThan(60);
    }

    @Test
    void recordTrainAndRunNeedNoCode() throws IOException, InterruptedException {
        Files.createDirectory(folder.resolve("kitchen"));
        for (int person = 1; person <= 2; person++) {
            sinew(
                            folder,
                            "run --record kitchen/" + person
                                    + ".sinew --sensor wrist=sim:?sensors=right-arm&speed=0&duration=6min&subject="
                                    + person)
                    .text();
        }
        assertThat(sinew(folder, "evaluate forest kitchen --json").number("windows"))
                .isEqualTo(144);
        sinew(folder, "train forest kitchen -o k.model").text();

        assertThat(sinew(
                                folder,
                                "run k.model --sensor wrist=sim:?sensors=right-arm&speed=0&duration=1min --output file:out.csv")
                        .text())
                .hasLineCount(12);
        assertThat(Files.readAllLines(folder.resolve("out.csv"))).hasSize(13);
    }

    @Test
    void oneSinewFeedsAnotherOverTcp() throws IOException, InterruptedException {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        sinew(folder, "train forest sim:?subjects=2&sensors=torso,left-leg --set window.length=1s -o m.model")
                .text();

        try (LiveRun second = LiveRun.start(folder, "m.model --sensor tcp-server://127.0.0.1:" + port);
                LiveRun first = LiveRun.start(
                        folder, "--sensor sim:?sensors=torso,left-leg --output tcp://127.0.0.1:" + port)) {
            second.awaitDecisionFrom("torso", "left-leg");
            first.type("quit");

            assertThat(first.status()).as(first.err()).isZero();
            second.awaitState("torso", "lost");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            run --sensor a=serail:/dev/x  | there is no driver for 'serail:'
            run --sensor a=replay:none    | a: none does not exist
            run forest --sensor sim:      | it must be trained first
            """)
    void wrongSessionIsRefused(String command, String message) {
        Product.Result result = sinew(folder, command);

        assertThat(result.err()).contains(message);
        assertThat(result.status()).isEqualTo(2);
    }
}
