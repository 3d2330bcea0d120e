package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sinew.tests.Product.sinew;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.testkit.RealData;

/** Five DSADS sensors, replayed live over TCP, through all that can happen to them. */
class LiveDsadsIT {
    private static final List<String> UNITS = List.of("T", "RA", "LA", "RL", "LL");
    private static final String HEADER =
            "acc_x (m/s^2),acc_y (m/s^2),acc_z (m/s^2),gyro_x (rad/s),gyro_y (rad/s),gyro_z (rad/s),mag_x,mag_y,mag_z";
    private static final String CHAIN = """
            {"version": 1, "nodes": [
              {"id": "sensors", "type": "source"},
              {"id": "window", "type": "sliding-window", "from": "sensors", "parameters": {"length": "1s"}},
              {"id": "features", "type": "features", "from": "window"},
              {"id": "classifier", "type": "random-forest", "from": "features", "parameters": {"trees": 20}},
              {"id": "vote", "type": "majority-vote", "from": "classifier"}]}
            """;

    @TempDir
    Path folder;

    private final Map<String, Transmitter> sensors = new LinkedHashMap<>();

    @AfterEach
    void stopSensors() throws IOException {
        for (Transmitter sensor : sensors.values()) {
            sensor.close();
        }
    }

    private LiveRun start() throws IOException {
        Path dsads = RealData.folder("dsads").toAbsolutePath();
        for (int activity = 1; activity <= 19; activity++) {
            for (int segment = 1; segment <= 6; segment++) {
                String name = String.format(Locale.ROOT, "a%02d/p1/s%02d.txt", activity, segment);
                Files.createDirectories(folder.resolve("data").resolve(name).getParent());
                Files.copy(dsads.resolve(name), folder.resolve("data").resolve(name));
            }
        }
        Files.writeString(folder.resolve("vote.chain"), CHAIN);
        sinew(folder, "train vote.chain data -o vote.model").text();

        List<String> running = Files.readAllLines(dsads.resolve("a12/p1/s30.txt"));
        AtomicLong began = new AtomicLong();
        List<String> arguments = new ArrayList<>();
        for (String unit : UNITS) {
            int first = 9 * UNITS.indexOf(unit);
            List<String> rows = running.stream()
                    .map(row -> String.join(",", List.of(row.split(",")).subList(first, first + 9)))
                    .toList();
            sensors.put(unit, new Transmitter(HEADER, rows, 25, began));
            arguments.add("--sensor=" + unit + "=" + sensors.get(unit).address());
        }
        Files.createDirectory(folder.resolve("dropins"));
        return LiveRun.start(folder, "vote.model --dropins dropins --record live.sinew", arguments.toArray());
    }

    @Test
    void decisionsGoOnWhileSensorsAndPlugInsComeAndGoAndReplayAgrees() throws IOException, InterruptedException {
        try (LiveRun run = start()) {
            run.awaitDecisionFrom("T", "RA", "LA", "RL", "LL");
            sensors.get("RA").close();
            sensors.get("LL").silence(true);
            run.awaitState("RA", "lost");
            run.awaitState("LL", "stalled");
            run.awaitDecisionFrom("T", "LA", "RL");
            sensors.get("RA").revive();
            sensors.get("LL").silence(false);
            run.awaitDecisionFrom("T", "RA", "LA", "RL", "LL");

            plugInComesChangesAndGoes(run);
            run.type("detach T");
            run.awaitDecisionFrom("RA", "LA", "RL", "LL");
            run.type("quit");

            assertThat(run.status()).as(run.err()).isZero();
            assertThat(run.states("RA")).containsExactly("connecting", "online", "lost", "online", "ended");
            assertThat(run.states("LL")).containsExactly("connecting", "online", "stalled", "online", "ended");
            assertThat(run.err())
                    .containsSubsequence("example.jar installed", "example.jar updated", "example.jar removed");
            List<Map<String, Object>> decisions = run.decisions();
            for (int d = 1; d < decisions.size(); d++) {
                assertThat(decisions.get(d).get("start"))
                        .isEqualTo(decisions.get(d - 1).get("end"));
            }
            assertThat(decisions)
                    .filteredOn(decision -> decision.get("activity").equals("treadmill running"))
                    .hasSizeGreaterThan(decisions.size() * 8 / 10);
            replayAgrees(decisions);
        }
    }

    private void plugInComesChangesAndGoes(LiveRun run) throws IOException, InterruptedException {
        Path example = Product.CHECKOUT.resolve("releng/example-driver/target/example-driver.jar");
        Path jar = folder.resolve("dropins/example.jar");
        run.type("attach extra=example:");
        run.awaitState("extra", "connecting");
        Files.copy(example, jar);
        run.awaitState("extra", "online");

        Path newer = Files.copy(example, folder.resolve("newer.jar"));
        try (FileSystem zip = FileSystems.newFileSystem(newer)) {
            Files.writeString(zip.getPath("change.txt"), "a new build");
        }
        Files.move(newer, jar, StandardCopyOption.REPLACE_EXISTING);
        run.await(() -> run.states("extra").equals(List.of("connecting", "online", "lost", "online")));
        Files.delete(jar);
        run.awaitState("extra", "lost");
    }

    private void replayAgrees(List<Map<String, Object>> decisions) throws IOException, InterruptedException {
        try (LiveRun replay = LiveRun.start(folder, "vote.model --sensor replay:live.sinew?speed=0")) {
            assertThat(replay.status()).as(replay.err()).isZero();
            assertThat(replay.decisions()).isEqualTo(decisions);
        }
        List<Object> predicted = JSON.std.listFrom(sinew(folder, "predict vote.model live.sinew --json")
                .text()
                .replace("\"recording\":\"live.sinew\"", "\"type\":\"decision\""));
        assertThat(predicted).isEqualTo(decisions);
    }
}
