package org.sinew.formats.internal.utdmhad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.api.data.Block;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Location;
import org.sinew.api.format.Recording;
import org.sinew.formats.internal.Captured;
import org.sinew.formats.internal.table.TableFormat;
import org.sinew.formats.internal.text.Separator;
import org.sinew.testkit.Blocks;
import org.sinew.testkit.RealData;
import org.sinew.testkit.TestContext;

class UtdMhadFormatTest {
    private static final String IMU =
            "wrist_acc_x (g),wrist_acc_y (g),wrist_acc_z (g),wrist_gyro_x (deg/s),wrist_gyro_y (deg/s),wrist_gyro_z (deg/s)\n"
                    + "1,2,3,4,5,6.5\n".repeat(6);
    private static final String KINECT = Stream.of("shoulder", "elbow", "wrist", "hand")
                    .flatMap(joint -> Stream.of("x", "y", "z").map(axis -> joint + "_pos_" + axis + " (m)"))
                    .collect(Collectors.joining(",", "", "\n"))
            + "1,2,3,4,5,6,7,8,9,10,11,12\n".repeat(3);

    @TempDir
    Path folder;

    private final TestContext context = TestContext.of(
            new UtdMhadFormat.Parameters(Separator.AUTO, TableFormat.Decimal.AUTO, "", OptionalInt.empty()));

    private void write(String trial, String imu, String kinect) throws IOException {
        Files.writeString(folder.resolve(trial + "_imu.csv"), imu);
        Files.writeString(folder.resolve(trial + "_kinect.csv"), kinect);
    }

    private List<DataFile> open(Path path) throws IOException {
        return new UtdMhadFormat().open(Location.of(path), context);
    }

    /** The samples of the only trial, by sensor. */
    private Map<String, Block> blocks() throws IOException {
        Map<String, Block> blocks = new HashMap<>();
        Captured.read(open(folder)).get(0).blocks().forEach((sensor, own) -> blocks.put(sensor, Blocks.join(own)));
        return blocks;
    }

    @Test
    void aPairIsOneLabelledRecording() throws IOException {
        write("a12_s3_t4", IMU, KINECT);

        Captured read = Captured.read(open(folder)).get(0);

        assertThat(read.recording()).isEqualTo(new Recording("a12_s3_t4", "s3", 0));
        assertThat(read.labels()).containsExactly("0 bowling");
        assertThat(read.mean("imu_gyro_z (deg/s)")).isEqualTo(6.5);
        assertThat(read.mean("kinect_elbow_y (m)")).isEqualTo(5);
    }

    @Test
    void theFramesAreSpreadOverTheSamples() throws IOException {
        write("a1_s1_t1", IMU, KINECT);

        assertThat(blocks().get("imu").times()).hasSize(6).endsWith(80_000_000, 100_000_000);
        assertThat(blocks().get("kinect").times()).containsExactly(0, 50_000_000, 100_000_000);
    }

    @Test
    void columnsAreFoundByNameAndConverted() throws IOException {
        write(
                "A1_S1_T1",
                IMU.replace(',', ';').replace('.', ','),
                KINECT.replace("shoulder", "#")
                        .replace("hand", "shoulder")
                        .replace("#", "hand")
                        .replace("(m)", "(mm)"));

        assertThat(blocks().get("imu").channel(5)).containsOnly(6.5);
        assertThat(blocks().get("kinect").channel(0)[0]).isCloseTo(0.010, within(1e-12));
    }

    @Test
    void trialsAreInOrderAndWhatIsLeftOutIsNamed() throws IOException {
        write("a10_s1_t1", IMU, KINECT);
        write("a2_s1_t1", IMU, KINECT);
        Files.writeString(folder.resolve("a3_s1_t1_kinect.csv"), KINECT);
        Files.writeString(folder.resolve("walk.csv"), IMU);

        assertThat(open(folder).stream().map(DataFile::name)).containsExactly("a2_s1_t1", "a10_s1_t1");
        assertThat(String.join("\n", context.warnings()))
                .contains("a3_s1_t1_kinect.csv: a trial", "walk.csv: not named");
    }

    @Test
    void otherTablesAreLeftToTheirReader() throws IOException {
        assertThat(open(Files.writeString(folder.resolve("a1_s1_t1_imu.csv"), IMU)))
                .isEmpty();
        assertThat(open(folder)).isEmpty();
    }

    @Test
    void aMissingColumnOrAWrongUnitIsNamed() throws IOException {
        write("a1_s1_t1", IMU, KINECT.replace("elbow", "knee"));
        assertThatThrownBy(this::blocks).hasMessage("a1_s1_t1_kinect.csv: the column elbow_pos_x is missing");

        write("a1_s1_t1", IMU.replace("(g)", "(V)"), KINECT);
        assertThatThrownBy(this::blocks).hasMessageContaining("wrist_acc_x is in V");
    }

    /** The data of Chen, Jafari and Kehtarnavaz (2015). */
    @Test
    void theRealTrialsAreAllRead() throws IOException {
        List<Captured> trials = Captured.read(open(RealData.folder("utd-mhad")));

        assertThat(trials.stream().map(Captured::labels).distinct()).hasSizeGreaterThanOrEqualTo(21);
        assertThat(trials.stream().map(trial -> trial.recording().subject()).distinct())
                .hasSize(8);
        assertThat(context.warnings()).isEmpty();
    }
}
