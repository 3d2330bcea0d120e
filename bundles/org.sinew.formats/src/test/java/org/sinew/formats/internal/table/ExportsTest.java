package org.sinew.formats.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.api.data.Sensor;
import org.sinew.formats.internal.Captured;
import org.sinew.testkit.RealData;

/** Real exports. The expected values were worked out from the files with awk. */
class ExportsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            actigraph @ sensor_acc_y (g) @ 240500 @ 100.0 @ -0.0207722
            metawear @ accelerometer_acc_z (g) @ 206 @ 12.5 @ -0.1446117
            metawear @ gyroscope_gyro_x (deg/s) @ 414 @ 25.0 @ 0.8412754
            movella-dot @ lfemur_freeacc_x (m/s^2) @ 195 @ 60.0 @ -0.0523517
            movella-dot @ ltibia_quat_w @ 381 @ 60.0 @ 0.4584817
            phyphox @ sensor_freeacc_y (m/s^2) @ 3602 @ 100.0 @ -0.0095461
            physics-toolbox @ sensor_acc_z (g) @ 1940 @ 44.0 @ 0.4995194
            physics-toolbox @ sensor_freeacc_x (m/s^2) @ 1940 @ 44.0 @ 0.0758486
            physics-toolbox @ sensor_gyro_y (rad/s) @ 1940 @ 44.0 @ 0.1050771
            sensor-logger @ accelerometer_freeacc_x (m/s^2) @ 763 @ 100.0 @ 0.0825011
            sensor-logger @ totalacceleration_acc_z (m/s^2) @ 725 @ 100.0 @ 8.5669874
            shimmer @ shimmer_40ac_acc_x (m/s^2) @ 90 @ 51.1 @ -1.4224638
            shimmer @ shimmer_40ac_wideacc_y (m/s^2) @ 90 @ 51.1 @ 8.4335927
            shimmer @ shimmer_40ac_gyro_z (deg/s) @ 90 @ 51.1 @ -0.2388465
            x-imu3 @ inertial_gyro_x (deg/s) @ 500 @ 49.9 @ 4.8857461
            x-imu3 @ inertial_acc_z (g) @ 500 @ 49.9 @ 0.5339606
            xsens @ 00b421e6_acc_y (m/s^2) @ 2432 @ 100.0 @ 6.6788047
            xsens @ sensor_gyro_z (rad/s) @ 953 @ 50.0 @ 0.0962949
            """)
    void anExportHasItsSamplesRateUnitsAndAxes(String export, String channel, int samples, double rate, double mean)
            throws IOException {
        Path data = RealData.folder("exports/" + export);
        List<Captured> all = Captured.read(new Tables(data).open(data));
        Captured read = all.stream()
                .filter(one -> one.values().containsKey(channel))
                .findFirst()
                .orElseThrow();
        Sensor sensor = read.sensors().stream()
                .filter(one -> channel.startsWith(one.name() + "_"))
                .findFirst()
                .orElseThrow();
        assertThat(read.values().get(channel)).hasSize(samples);
        assertThat(sensor.rateHz()).isCloseTo(rate, withinPercentage(1));
        assertThat(read.mean(channel)).isCloseTo(mean, within(1e-6));
    }

    @Test
    void aFeatureArffIsARowForEachWindow() throws IOException {
        Path data = RealData.folder("exports/wisdm");
        List<Captured> all = Captured.read(new Tables(data).open(data));
        assertThat(all.stream().mapToInt(one -> one.times().length).sum()).isEqualTo(5418);
        assertThat(all.stream().map(one -> one.recording().subject()).distinct())
                .hasSize(36);
        assertThat(all.get(0).labels()).startsWith("0 Jogging", "3000000000 Walking");
    }
}
