package org.sinew.formats.internal.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.api.format.Location;
import org.sinew.api.format.Recording;
import org.sinew.formats.internal.Captured;
import org.sinew.testkit.RealData;
import org.sinew.testkit.TestContext;

/**
 * But for MHEALTH's excerpts, these are made-up files in the published layouts, each cell holding its column's number.
 */
class PublishedTest {
    @TempDir
    Path folder;

    private void write(String name, int width, List<Map<Integer, String>> rows) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.write(
                folder.resolve(name),
                rows.stream()
                        .map(row -> IntStream.rangeClosed(1, width)
                                .mapToObj(c -> row.getOrDefault(c, "" + c))
                                .collect(Collectors.joining(" ")))
                        .toList());
    }

    private List<Captured> opportunity(String track) throws IOException {
        return Captured.read(new OpportunityFormat()
                .open(
                        Location.of(folder),
                        TestContext.of(new OpportunityFormat.Parameters(track, OpportunityFormat.Reach.ALL))));
    }

    @Test
    void opportunitysColumnsAreThoseOfItsOwnList() throws IOException {
        write("dataset/S2-ADL1.dat", 250, List.of(Map.of(1, "0", 244, "4"), Map.of(1, "33", 244, "0")));
        Captured read = opportunity("Locomotion").get(0);
        assertThat(read.recording()).isEqualTo(new Recording("dataset/S2-ADL1", "S2", 0));
        assertThat(read.labels()).containsExactly("0 sit", "33000000 null");
        List<String> names = List.copyOf(read.values().keySet());
        assertThat(names).hasSize(242);
        int checked = 0;
        for (String line : Files.readAllLines(RealData.folder("exports/opportunity/column_names.txt"))) {
            Matcher column = Pattern.compile(
                            "Column: (\\d+) (?:Accelerometer|InertialMeasurementUnit|LOCATION) (\\S+) (\\w+);.*")
                    .matcher(line);
            if (column.matches()) {
                String name = names.get(Integer.parseInt(column.group(1)) - 2);
                assertThat(read.mean(name)).isEqualTo(Integer.parseInt(column.group(1)));
                assertThat(name).startsWith(column.group(2).replace("^", "-up").replace("_", "-low"));
                assertThat(name.contains("(mg)")).as(name).isEqualTo(line.contains("milli g"));
                checked++;
            }
        }
        assertThat(checked).isEqualTo(229);
    }

    @Test
    void opportunitysLabelsAreThoseOfItsOwnLegend() throws IOException {
        List<String> lines = Files.readAllLines(RealData.folder("exports/opportunity/label_legend.txt"));
        for (String line : lines.subList(2, lines.size())) {
            String[] cells = line.split(" +- +");
            String name = OpportunityTrack.called(cells[1]).legend().get(cells[0]);
            String published =
                    cells[2].toLowerCase(Locale.ROOT).replaceAll("\\(.*| ", "").replaceFirst("knife(.+)", "$1knife");
            assertThat(name.replace(" ", "")).isEqualTo(published);
        }
        assertThat(Stream.of(OpportunityTrack.values())
                        .mapToInt(track -> track.legend().size() - 1)
                        .sum())
                .isEqualTo(lines.size() - 2);
    }

    @Test
    void aTrackIsChosenAndAnUnknownCodeRefused() throws IOException {
        write("S1-Drill.dat", 250, List.of(Map.of(1, "0", 250, "407521"), Map.of(1, "33", 250, "406520")));
        assertThat(opportunity("gestures").get(0).labels()).containsExactly("0 drink from cup", "33000000 open fridge");
        assertThatThrownBy(() -> opportunity("locomotion")).hasMessageContaining("'244' in column 244 is not a label");
        assertThatThrownBy(() -> opportunity("legs")).hasMessageContaining("its tracks are locomotion, high-level");
    }

    @Test
    void pamap2HasItsUnitsAndLabels() throws IOException {
        write("Protocol/subject101.dat", 54, List.of(Map.of(1, "8.38", 2, "24"), Map.of(1, "8.39", 2, "12", 3, "NaN")));
        Captured read = Captured.read(new Pamap2Format().open(Location.of(folder), TestContext.empty()))
                .get(0);
        assertThat(read.labels()).containsExactly("8380000000 rope jumping", "8390000000 ascending stairs");
        assertThat(Stream.of("hand_acc_x (m/s^2)", "chest_temp (degC)", "chest_gyro_x (rad/s)", "ankle_mag_z (uT)")
                        .map(read::mean))
                .containsExactly(5.0, 21.0, 28.0, 50.0);
        assertThat(read.values().get("heart_hr (bpm)")).containsExactly(3.0, Double.NaN);
    }

    @Test
    void haptJoinsItsTwoFilesAndItsLabels() throws IOException {
        write("RawData/acc_exp03_user02.txt", 3, Collections.nCopies(5, Map.of()));
        write("RawData/gyro_exp03_user02.txt", 3, Collections.nCopies(5, Map.of(3, "9")));
        Files.writeString(folder.resolve("RawData/labels.txt"), "1 1 1 1 5\n3 2 5 2 3\n3 2 7 4 4\n");
        Captured read = Captured.read(new HaptFormat().open(Location.of(folder), TestContext.empty()))
                .get(0);
        assertThat(read.recording().subject()).isEqualTo("user02");
        assertThat(read.labels()).containsExactly("20000000 standing", "60000000 stand to sit", "80000000 ");
        assertThat(read.values().get("waist_gyro_z (rad/s)")).hasSize(5).containsOnly(9.0);
        write("RawData/gyro_exp03_user02.txt", 3, Collections.nCopies(4, Map.of()));
        assertThatThrownBy(() -> Captured.read(new HaptFormat().open(Location.of(folder), TestContext.empty())))
                .hasMessageContaining("fewer rows");
    }

    @Test
    void mhealthsExcerptsAreRead() throws IOException {
        List<Captured> read = Captured.read(
                new MhealthFormat().open(Location.of(RealData.folder("exports/mhealth")), TestContext.empty()));
        assertThat(read).extracting(one -> one.recording().subject()).containsExactly("subject1", "subject2");
        assertThat(read.get(0).times()).hasSize(36).endsWith(700_000_000);
        assertThat(Stream.of("chest_ecg_2 (mV)", "left-ankle_gyro_x (deg/s)", "right-lower-arm_mag_z")
                        .map(name -> read.get(0).values().get(name).get(0)))
                .containsExactly(-0.03349, -0.20965, -0.3502);
        assertThat(read.get(0).labels()).startsWith("0 standing", "60000000 sitting");
    }
}
