package org.sinew.crn.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.api.data.Channel;
import org.sinew.api.live.Device;
import org.sinew.api.live.DeviceClock;
import org.sinew.api.live.Inlet;
import org.sinew.engine.Session;
import org.sinew.engine.SessionOptions;
import org.sinew.engine.Sinew;
import org.sinew.model.Chain;
import org.sinew.model.Node;
import org.sinew.testkit.RealData;

/** The toolbox's published configurations, moved to free ports and a temporary folder. */
class ConfigurationsTest {
    private static final Pattern OUTLET = Pattern.compile("(\"port\"\\s*:\\s*)\\d+|sdcard/");
    private static final int ROWS = 130;
    private final Sinew sinew = Sinew.onClassPath().withMonitor(warning -> {});

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "3sensors2tcp, 3",
        "3sensors2udp, 3",
        "acc2tcp, 1",
        "acc2udp, 1",
        "acc2var2tcp, 1",
        "acc2var2udp, 1",
        "desire2tcp, 5",
        "desire2udp, 5",
        "gps2udp, 1",
        "testScenario1, 3"
    })
    void eachWriterGetsItsOwnReadersValues(String name, int writers) throws Exception {
        String text = Files.readString(RealData.folder("exports/crn").resolve(name + ".json"));
        List<Receiver> receivers = new ArrayList<>();
        Path file = Files.writeString(
                folder.resolve(name + ".json"), OUTLET.matcher(text).replaceAll(found -> {
                    Receiver receiver = new Receiver(name.endsWith("udp"));
                    receivers.add(receiver);
                    return found.group(1) == null
                            ? folder.toString().replace('\\', '/') + "/"
                            : found.group(1) + receiver.port;
                }));
        Chain chain = sinew.chain(file.toString());
        List<String> readers = chain.getNodes().stream()
                .filter(node -> node.getType().equals("source"))
                .map(Node::getId)
                .toList();
        List<Node> outputs = chain.getNodes().stream()
                .filter(node -> node.getType().equals("output"))
                .toList();
        assertThat(outputs).hasSize(writers);

        try (Session session = sinew.start(chain, SessionOptions.DEFAULT, decision -> {})) {
            List<Inlet> inlets = readers.stream()
                    .map(reader -> session.attach(
                            reader,
                            Device.of(Channel.xyz("acc", ""), DeviceClock.NANOSECONDS)
                                    .atRate(100)))
                    .toList();
            receivers.forEach(receiver -> receiver.listen(name.endsWith("tcp")));
            for (int n = 0;
                    n < ROWS || (name.endsWith("p") && !receivers.stream().allMatch(Receiver::hasEnough));
                    n++) {
                assertThat(n).as("rows sent without an answer").isLessThan(10_000);
                for (int r = 0; r < inlets.size(); r++) {
                    inlets.get(r).add(n * 10_000_000L, new double[] {n, 2 * n, r + 0.5});
                }
                Thread.sleep(1);
            }
        } finally {
            for (Receiver receiver : receivers) {
                receiver.close();
            }
        }

        for (int w = 0; w < writers; w++) {
            String to = outputs.get(w).getSettings().get(0).getValues().get(0);
            List<String> lines = to.startsWith("file:")
                    ? Files.readAllLines(Path.of(to.replaceAll("^file:|\\?.*", "")))
                    : List.copyOf(receivers.get(w).lines);
            check(
                    lines,
                    name.contains("var"),
                    readers.indexOf(outputs.get(w).getId().replaceAll("(Var)?Output", "Input")));
        }
    }

    /** A hundred whole numbers in a row have the variance 100 * 101 / 12. */
    private static void check(List<String> lines, boolean variance, int reader) {
        List<double[]> rows =
                lines.stream().map(Receiver::numbers).filter(row -> row[0] >= 1).toList();
        assertThat(rows).hasSizeGreaterThanOrEqualTo(10).allSatisfy(row -> {
            double n = row[0] * 100 + row[1] / 10_000;
            assertThat(Arrays.copyOfRange(row, 2, row.length))
                    .containsExactly(
                            variance ? new double[] {841.6667, 3366.6667, 0} : new double[] {n, 2 * n, reader + 0.5},
                            within(1e-4));
        });
    }
}
