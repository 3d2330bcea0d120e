package org.sinew.formats.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Block;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.Recording;
import org.sinew.api.format.Relay;
import org.sinew.formats.internal.Captured;

/** Made-up files in the manner of apps and devices. */
class DialectsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "Acc_X, sensor_acc_x",
        "Accelerometer X (g), sensor_acc_x (g)",
        "ax, sensor_acc_x",
        "GY, sensor_gyro_y",
        "gx (g), sensor_acc_x (g)",
        "wrist_mz, wrist_mag_z",
        "leftWristAccX, leftwrist_acc_x",
        "x_acc, sensor_acc_x",
        "yGyro, sensor_gyro_y",
        "hip X-Accel, hip_acc_x",
        "z-axis (deg/s), sensor_gyro_z (deg/s)",
        "X [mg], sensor_acc_x (mg)",
        "acc_y_ms2, sensor_acc_y (m/s^2)",
        "gyro_z_dps, sensor_gyro_z (deg/s)",
        "userAcceleration.x, sensor_freeacc_x",
        "Linear Acceleration y (m/s^2), sensor_freeacc_y (m/s^2)",
        "rotationRateZ, sensor_gyro_z",
        "Mat[1][2], sensor_matrix_12",
        "qw, sensor_quat_w",
        "gravity.y, sensor_gravity_y",
        "hip_wideacc_x, hip_wideacc_x",
        "arm_max, arm_max",
        "hand_narrowacc_x, hand_narrowacc_x",
        "AcX, sensor_acc_x",
        "GyZ, sensor_gyro_z",
        "HX(uT), sensor_mag_x (uT)",
        "AsY(°/s), sensor_gyro_y (deg/s)",
        "shoe_navgyro_x, shoe_navgyro_x"
    })
    void aHeaderMayBeInAnyStyle(String title, String meant) throws IOException {
        assertThat(new Tables(folder).read("time," + title + "~0,1~0.1,2").values())
                .containsOnlyKeys(meant);
    }

    @Test
    void filesOfQuantitiesMakeOneRecordingOnlyIfTheyBeginTogether() throws IOException {
        List<Captured> read = new Tables(folder)
                .write("walk_acc.csv", "time,z,y,x~10,3,2,1~10.1,3,2,1")
                .write("walk_gyro.csv", "time,x~9.95,4~10,4~10.05,4")
                .write("run_acc.csv", "time,x~0,1~0.1,1")
                .write("run_gyro.csv", "time,x~500,1~500.1,1")
                .readFolder();
        assertThat(read)
                .extracting(one -> one.values().keySet())
                .containsExactly(
                        Set.of("sensor_acc_x"),
                        Set.of("sensor_gyro_x"),
                        Set.of("acc_acc_x", "acc_acc_y", "acc_acc_z", "gyro_gyro_x"));
        assertThat(read.get(2).mean("acc_acc_z")).isEqualTo(3);
        assertThat(read.get(2).sensors()).extracting(Sensor::rateHz).containsExactly(10.0, 20.0);
    }

    @ParameterizedTest
    @CsvSource({"ios, false, g", "ios, true, m/s^2", "android, false, m/s^2"})
    void sensorLoggersRawUnitDependsOnThePhone(String platform, boolean standardised, String unit) throws IOException {
        String rows = "time,seconds_elapsed,z,y,x~1700000000000000000,0,3,2,1~1700000000010000000,0.01,3,2,1";
        Tables tables = new Tables(folder)
                .write("a/AccelerometerUncalibrated.csv", rows)
                .write("a/Gyroscope.csv", rows)
                .write("a/Location.csv", "")
                .write("a/Battery.csv", "time,seconds_elapsed,batteryState~1700000000000000000,0,full")
                .write("a/Metadata.csv", "version,platform,standardisation~3," + platform + "," + standardised);
        Captured read = tables.readFolder().get(0);
        assertThat(read.recording().name()).isEqualTo("a");
        assertThat(read.values())
                .containsKeys("accelerometeruncalibrated_acc_x (" + unit + ")", "gyroscope_gyro_z (rad/s)");
        assertThat(tables.warnings()).containsExactly("skipped a/Location.csv: the file is empty");
    }

    @Test
    void zipsInAFolderAreRead() throws IOException {
        for (String name : List.of("a", "b")) {
            try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name + ".zip")))) {
                zip.putNextEntry(new ZipEntry("Raw Data.csv"));
                zip.write("Time (s),Acceleration x (m/s^2)\n0E0,1\n1E-2,2".getBytes(StandardCharsets.UTF_8));
            }
        }
        assertThat(new Tables(folder).readFolder())
                .extracting(one -> one.recording().name())
                .containsExactly("a.zip", "b.zip");
    }

    @Test
    void arffWithARowForEachSampleIsATable() throws IOException {
        Captured read = new Tables(folder)
                .read("% note~@RELATION r~@attribute time numeric~@attribute 'hip acc x' real~"
                        + "@attribute doing {'a, b','it\\'s'}~~@data~0,1,'a, b'~% skip~0.5,?,'it\\'s'~1,3,?");
        assertThat(read.values()).isEqualTo(Map.of("hip_acc_x", List.of(1.0, Double.NaN, 3.0)));
        assertThat(read.labels()).containsExactly("0 a, b", "500000000 it's", "1000000000 ");
    }

    @Test
    void rowsWithoutAHeaderNeedTheirColumnsNamed() throws IOException {
        String text = "Serial Number: X~Start Time 18:40:00~7,walk,0.0,1.5;~7,walk,0.1,2.5;";
        assertThatThrownBy(() -> new Tables(folder).read(text)).hasMessageContaining("--read columns=");
        assertThat(new Tables(folder, "columns=subject,label,time,ax")
                        .read(text)
                        .mean("sensor_acc_x"))
                .isEqualTo(2);
    }

    @Test
    void aColumnMayPartRecordings() throws IOException {
        assertThat(new Tables(folder, "recording-column=trial")
                        .readAll("trial,time,ax\n1,0,1\n1,0.1,1\n2,0,1\n2,0.1,1".getBytes(StandardCharsets.UTF_8)))
                .extracting(one -> one.recording().name())
                .containsExactly("walk.csv#1", "walk.csv#2");
    }

    @Test
    void aBombIsRefusedBeforeItIsUnpacked() throws IOException {
        byte[] rows = "0,0,0,0,0,0,0,0\n".repeat(1 << 16).getBytes(StandardCharsets.UTF_8);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("bomb.zip")));
                OutputStream gzip = new GZIPOutputStream(Files.newOutputStream(folder.resolve("bomb.csv.gz")))) {
            zip.putNextEntry(new ZipEntry("a.csv"));
            gzip.write("ax,ay,az,gx,gy,gz,mx,my\n".getBytes(StandardCharsets.UTF_8));
            for (int megabyte = 0; megabyte < 70; megabyte++) {
                zip.write(rows);
                gzip.write(rows);
            }
        }
        Tables tables = new Tables(folder, "rate=100");
        assertThatThrownBy(() -> tables.open(folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("zip bomb");
        assertThatThrownBy(() -> tables.open(folder.resolve("bomb.csv.gz"))
                        .get(0)
                        .read(new Relay(null) {
                            @Override
                            public void begin(Recording recording) {}

                            @Override
                            public void open(Sensor sensor) {}

                            @Override
                            public void samples(String sensor, Block block) {}

                            @Override
                            public void progress(double fraction) {}
                        }))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("zip bomb");
    }
}
