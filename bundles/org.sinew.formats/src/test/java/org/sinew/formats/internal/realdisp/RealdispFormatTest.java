package org.sinew.formats.internal.realdisp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Location;
import org.sinew.api.format.Recording;
import org.sinew.formats.internal.Captured;
import org.sinew.testkit.TestContext;

/** On simulated files in the published layout: each channel's value is its column's number and a half. */
class RealdispFormatTest {
    @TempDir
    Path folder;

    private final TestContext context = TestContext.empty();

    private static String row(int seconds, int micros, int label) {
        return seconds + "\t" + micros
                + IntStream.rangeClosed(3, 119)
                        .mapToObj(column -> "\t" + column + ".5")
                        .collect(Collectors.joining()) + "\t" + label + "\n";
    }

    private List<DataFile> open(String content) throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("wrapper")).resolve("subject12_self.log"), content);
        return new RealdispFormat().open(Location.of(folder), context);
    }

    @Test
    void columnsBecomeSensorsTimesAndLabels() throws IOException {
        Captured read = Captured.read(open(row(3, 980_000, 0) + row(4, 0, 33))).get(0);
        assertThat(read.recording()).isEqualTo(new Recording("subject12_self", "subject12", 3_980_000_000L));
        assertThat(read.labels()).containsExactly("3980000000 null", "4000000000 L33 cycling");
        assertThat(Stream.of("RLA_acc_x (m/s^2)", "BACK_acc_x (m/s^2)", "RC_gyro_x", "LT_mag_z", "LC_quat_4")
                        .map(read::mean))
                .containsExactly(3.5, 29.5, 71.5, 102.5, 119.5);
    }

    @Test
    void aBackwardJumpBeginsANewRecordingAndNoRowIsLost() throws IOException {
        String before = IntStream.range(0, 1100)
                .mapToObj(i -> row(2000 + i / 50, i % 50 * 20_000, 1))
                .collect(Collectors.joining());
        List<Captured> read = Captured.read(open(before + row(500, 0, 1) + row(500, 20_000, 1)));
        assertThat(read)
                .extracting(part -> part.recording().name() + " " + part.times().length)
                .containsExactly("subject12_self 1100", "subject12_self#2 2");
        assertThat(read.get(1).labels()).containsExactly("500000000000 L1 walking");
        assertThat(context.warnings()).isEmpty();
    }

    @Test
    void aDeadFileIsSkippedWithAWarning() throws IOException {
        open(("7\t0" + "\t0".repeat(117) + "\t1\n").repeat(3)).get(0).read(null);
        assertThat(context.warnings()).containsExactly("skipped subject12_self.log: its sensors give only zeros");
    }

    @Test
    void aRepeatedTimeIsCountedAndNanIsMissing() throws IOException {
        Captured read = Captured.read(
                        open(row(1, 0, 1) + row(1, 0, 1) + row(1, 20_000, 1).replace("\t3.5", "\tNaN")))
                .get(0);
        assertThat(read.values().get("RLA_acc_x (m/s^2)")).containsExactly(3.5, Double.NaN);
        assertThat(context.warnings()).singleElement().asString().endsWith("does not advance: 1");
    }

    @Test
    void otherSeparatorsAndDecimalCommasReadTheSame() throws IOException {
        String clean = row(1, 0, 1) + row(1, 20_000, 2);
        Map<String, List<Double>> expected = Captured.read(open(clean)).get(0).values();
        for (String saved : List.of(
                clean.replace('\t', ','),
                clean.replace("\t", "  "),
                clean.replace('\t', ';').replace('.', ','),
                "\uFEFF\r\n" + clean.replace("\n", "\t\r\n"))) {
            assertThat(Captured.read(open(saved)).get(0).values()).isEqualTo(expected);
        }
    }

    @Test
    void faultsNameTheLine() {
        assertThatThrownBy(() -> Captured.read(open(row(1, 0, 1) + "1\t20000\t3\n")))
                .hasMessage("subject12_self.log line 2: 3 values, but a REALDISP log has 120 columns");
        assertThatThrownBy(() -> Captured.read(open(row(1, 0, 34))))
                .hasMessageContainingAll("line 1", "label", "from 0 to 33");
    }

    @Test
    void otherFilesAreNotClaimed() throws IOException {
        Files.writeString(folder.resolve("walk.log"), row(1, 0, 1));
        assertThat(new RealdispFormat().open(Location.of(folder), context)).isEmpty();
    }
}
