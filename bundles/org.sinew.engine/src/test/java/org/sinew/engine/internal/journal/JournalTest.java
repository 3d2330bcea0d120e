package org.sinew.engine.internal.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Block;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;

class JournalTest {
    private static final Path FIXTURE = Path.of("src/test/resources/version-1.sinew");
    private static final List<String> SCRIPT = List.of(
            "begin p007 1000",
            "open hüfte left-hip [acc_x g, ecg ] 2.5",
            "label 1000 sit",
            "samples hüfte [1000, 2000] [[1.5, NaN], [-0.0, 1.0E300]]",
            "deadline 5000",
            "close hüfte",
            "end");

    /** Writes down what it is fed. */
    private record Log(List<String> lines) implements Feed {
        @Override
        public void begin(Recording recording) {
            lines.add("begin " + recording.subject() + " " + recording.origin());
        }

        @Override
        public void open(Sensor sensor) {
            lines.add("open " + sensor.name() + " " + sensor.placement() + " "
                    + sensor.channels().stream()
                            .map(c -> c.name() + " " + c.unit())
                            .toList() + " " + sensor.rateHz());
        }

        @Override
        public void samples(String sensor, Block block) {
            lines.add("samples " + sensor + " " + Arrays.toString(block.times()) + " "
                    + Arrays.deepToString(block.channels()));
        }

        @Override
        public void close(String sensor) {
            lines.add("close " + sensor);
        }

        @Override
        public void label(long time, String activity) {
            lines.add("label " + time + " " + activity);
        }

        @Override
        public void deadline(long time) {
            lines.add("deadline " + time);
        }

        @Override
        public void end() {
            lines.add("end");
        }
    }

    private static List<String> read(byte[] bytes, List<String> warnings) throws IOException {
        Path file = Files.write(Files.createTempFile("journal", ".sinew"), bytes);
        try {
            Log log = new Log(new ArrayList<>());
            new JournalFile(file, "a.sinew", warnings::add).read(log);
            return log.lines();
        } finally {
            Files.delete(file);
        }
    }

    @Test
    void versionOneOpensWhole() throws IOException {
        List<String> warnings = new ArrayList<>();

        assertThat(read(Files.readAllBytes(FIXTURE), warnings)).isEqualTo(SCRIPT);
        assertThat(warnings).isEmpty();
    }

    @Test
    void whatIsWrittenIsReadBack(@TempDir Path folder) throws IOException {
        JournalWriter writer = JournalWriter.create(folder);
        try (writer) {
            new JournalFile(FIXTURE, "", warning -> {}).read(writer);
        }

        assertThat(read(Files.readAllBytes(writer.file()), new ArrayList<>())).isEqualTo(SCRIPT);
    }

    @Test
    void fileThatIsCutAnywhereGivesItsWholeFrames() throws IOException {
        byte[] bytes = Files.readAllBytes(FIXTURE);
        int most = 0;
        for (int length = 60; length < bytes.length; length++) {
            List<String> warnings = new ArrayList<>();
            List<String> lines = read(Arrays.copyOf(bytes, length), warnings);

            assertThat(lines).endsWith("end").hasSizeGreaterThanOrEqualTo(most);
            assertThat(SCRIPT).startsWith(lines.subList(0, lines.size() - 1).toArray(String[]::new));
            assertThat(warnings).singleElement().asString().contains("cut short");
            most = lines.size();
        }
        assertThat(most).isEqualTo(SCRIPT.size());
    }

    @Property(seed = "1", tries = 500)
    void damageIsNeverReadAsData(@ForAll @IntRange(max = 10_000) int place, @ForAll byte damage) throws IOException {
        byte[] bytes = Files.readAllBytes(FIXTURE);
        bytes[place % bytes.length] = damage;
        try {
            assertThat(read(bytes, new ArrayList<>())).isEqualTo(SCRIPT);
        } catch (BadInputException e) {
            assertThat(e)
                    .hasMessageMatching(
                            "a.sinew (is damaged at byte|is not a recording|has recording format version).*");
        }
    }
}
