package org.sinew.formats.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Recording;
import org.sinew.formats.internal.Captured;
import org.sinew.testkit.RealData;

class TableFormatTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "left_lower_arm_acc_x (mg), left_lower_arm, acc, x, mg",
        "right-leg_gyr_Z [°/s], right-leg, gyro, z, deg/s",
        "chest_ecg (mV), chest, ecg, '', mV",
        "acc_x, sensor, acc, x, ''",
        "accY, sensor, acc, y, ''",
        "hip_magnetic_field_x (G), hip, mag, x, gauss",
        "hip_acc_magnitude, hip, acc, norm, ''",
        "hip_quat_w, hip, quat, w, ''",
        "arm_emg_2, arm, emg, 2, ''",
        "chest_heart_rate, chest, hr, '', ''",
        "shoe_force_z, shoe, force, z, ''",
        "shoe_force, shoe, force, '', ''"
    })
    void aColumnNamesItsSensorQuantityAndAxis(String title, String sensor, String quantity, String axis, String unit)
            throws IOException {
        assertThat(new Tables(folder, "rate=10").read(title + "~1").sensors())
                .containsExactly(new Sensor(sensor, List.of(new Channel(quantity, axis, unit)), 10));
    }

    @Test
    void epochSecondsKeepTheirNanoseconds() throws IOException {
        assertThat(new Tables(folder)
                        .read("time,acc_x~1700000000.123456789,1~1700000000.133456790,1")
                        .times())
                .containsExactly(1_700_000_000_123_456_789L, 1_700_000_000_133_456_790L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "000", "000000"})
    void theUnitOfAnEpochTimeIsEvident(String zeros) throws IOException {
        Tables tables = new Tables(folder);
        Captured read = tables.read("time,acc_x~1700000000000" + zeros + ",1~1700000000020" + zeros + ",1");
        assertThat(read.times()).containsExactly(1_700_000_000_000_000_000L, 1_700_000_000_020_000_000L);
        assertThat(tables.warnings()).singleElement().asString().contains("since 1970");
    }

    @Test
    void nullIsAClassAndEmptyIsUnlabelled() throws IOException {
        Captured read = new Tables(folder, "rate=1")
                .read("label,acc_x~,1~NULL,1~null,1~NA,1~#1,1~3.0,1~3,1~\"a, \"\"b\"\"\",1");
        assertThat(read.labels())
                .containsExactly(
                        "1000000000 null", "3000000000 ", "4000000000 #1", "5000000000 3", "7000000000 a, \"b\"");
    }

    @Test
    void labelsThatLookAlikeGiveAWarning() throws IOException {
        Tables tables = new Tables(folder, "rate=1");
        assertThat(tables.read("label,acc_x~walk,1~Walk,1").labels()).hasSize(2);
        assertThat(tables.warnings())
                .singleElement()
                .asString()
                .contains("line 3: 'Walk' and 'walk' count as different");
    }

    @Test
    void columnsThatWouldGiveTheLabelAwayAreNotChannels() throws IOException {
        Tables tables = new Tables(folder, "rate=1");
        Captured read = tables.read("Unnamed: 0,activity_id,activity,trial,hip_acc_x,score~0,4,run,2,1,9");
        assertThat(read.values()).containsOnlyKeys("hip_acc_x");
        assertThat(read.labels()).containsExactly("0 run");
        assertThat(tables.warnings()).hasSize(3);
    }

    @Test
    void anotherSubjectBeginsAnotherRecording() throws IOException {
        List<Captured> all = new Tables(folder)
                .readAll("time,subject,label,acc_x\n5,a,sit,1\n5.1,,sit,2\n0,b,sit,3\n0.1,b,sit,4\n9,a,sit,5"
                        .getBytes(StandardCharsets.UTF_8));
        assertThat(all.stream().map(Captured::recording))
                .containsExactly(
                        new Recording("walk.csv", "a", 5_000_000_000L),
                        new Recording("walk.csv#2", "b", 0),
                        new Recording("walk.csv#3", "a", 9_000_000_000L));
        assertThat(all.get(1).labels()).containsExactly("0 sit");
        assertThat(all.get(1).values().get("sensor_acc_x")).containsExactly(3.0, 4.0);
    }

    @Test
    void rowsThatShareATimeAreSpreadOutAcrossBlocks() throws IOException {
        Tables tables = new Tables(folder);
        Captured read = tables.read(IntStream.range(0, 10_000)
                .mapToObj(i -> i / 50 + (i < 4105 ? ",a," : ",b,") + i)
                .collect(Collectors.joining("~", "time,label,acc_x~", "")));
        assertThat(read.sensors().get(0).rateHz()).isEqualTo(50);
        assertThat(read.times())
                .isEqualTo(LongStream.range(0, 10_000).map(i -> i * 20_000_000).toArray());
        assertThat(read.labels()).containsExactly("0 a", "82100000000 b");
        assertThat(read.mean("sensor_acc_x")).isEqualTo(4999.5);
        assertThat(read.blocks().get("sensor")).allMatch(block -> block.size() < 2100);
        assertThat(tables.warnings()).singleElement().asString().contains("line 3: the time repeats");
    }

    @Test
    void aFolderIsSearchedInOrderAndSaysWhatItSkipped() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("d.zip"), Map.of("create", "true"))) {
            for (String name :
                    List.of("b/2.DAT", "b/1.CSV", "a.tsv", ".a.csv", "__MACOSX/a.csv", ".git/a.csv", "c.xlsx")) {
                Files.createDirectories(zip.getPath("/" + name).getParent());
                Files.writeString(zip.getPath(name), "time,acc_x\n0,1\n0.1,2\n");
            }
            Files.writeString(zip.getPath("README.txt"), "Recorded at 50 Hz");
            Files.writeString(zip.getPath("raw.txt"), "1 2 3\n4 5 6\n");
            Tables tables = new Tables(folder);
            assertThat(Captured.read(tables.open(zip.getPath("/"))).stream()
                            .map(read -> read.recording().name()))
                    .containsExactly("a.tsv", "b/1.CSV", "b/2.DAT");
            assertThat(tables.warnings().stream().map(warning -> warning.split(":")[0]))
                    .containsExactly("skipped raw.txt", "skipped c.xlsx");
        }
        assertThat(new Tables(folder).open(folder))
                .extracting(DataFile::name)
                .containsExactly("d.zip/a.tsv", "d.zip/b/1.CSV", "d.zip/b/2.DAT");
    }

    @Test
    void realRecordingsAgreeWithPandas() throws IOException {
        // Counts and means from pandas.read_csv.
        Captured walk = Captured.read(new Tables(folder).open(RealData.folder("actrectut/walk/subject1.csv")))
                .get(0);
        assertThat(walk.times()).hasSize(31_392);
        assertThat(walk.labels()).hasSize(43);
        assertThat(walk.sensors()).hasSize(4).allMatch(sensor -> sensor.rateHz() == 32);
        assertThat(walk.mean("foot_acc_x (mg)")).isCloseTo(205.1305746687054, within(1e-9));
        Captured action = Captured.read(
                        new Tables(folder, "rate=50").open(RealData.folder("utd-mhad/a1_s1_t1_imu.csv")))
                .get(0);
        assertThat(action.times()).hasSize(160);
        assertThat(action.mean("wrist_acc_x (g)")).isCloseTo(-0.55685809375, within(1e-12));
    }
}
