package org.sinew.driver.serial.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalDouble;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.formats.internal.lines.LinesDecoder;
import org.sinew.protocols.internal.nmea.NmeaDecoder;
import org.sinew.protocols.internal.shimmer.ShimmerDecoder;
import org.sinew.protocols.internal.witmotion.WitMotionDecoder;
import org.sinew.protocols.internal.xsens.XsensDecoder;
import org.sinew.testkit.TestContext;
import org.sinew.testkit.TestLink;

/** Each test plays a device at the far end of a pseudo-terminal. */
@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProtocolsOverPtyTest {
    private final TestLink link = new TestLink();
    private Cable cable;

    @BeforeEach
    void plugIn(@TempDir Path folder) throws IOException {
        cable = new Cable(folder);
    }

    @AfterEach
    void unplug() {
        link.close();
        if (cable != null) {
            cable.close();
        }
    }

    @Test
    void anArduinoThatWasOpenedLate() throws Exception {
        cable.read(link, new LinesDecoder(), TestContext.of(LinesDecoder.Parameters.defaults()));
        cable.send("7\tAVG5:431.01\r\n" + "Value:377\tAVG5:431.01\r\n".repeat(3) + "Value:3");
        link.awaitRows(3);
        cable.send("77\tAVG5:431.01\r\nlow battery\r\nValue:37AVG5:1\r\nValue:377\tAVG5:431.01\r\n");
        assertThat(link.awaitRows(5))
                .hasSize(5)
                .allSatisfy(row -> assertThat(row.values()).containsExactly(431.01, 377));
        assertThat(link.skips()).hasSize(3);
    }

    @Test
    void aTableWithLabels() throws Exception {
        cable.read(link, new LinesDecoder(), TestContext.of(LinesDecoder.Parameters.defaults()));
        cable.send("time_ms,label,acc_x,acc_y\n0,walk,1,2\n20,walk,2\n40,run,3,4\n");
        assertThat(link.awaitRows(2))
                .extracting(row -> row.stamp() + Arrays.toString(row.values()))
                .containsExactly("0[1.0, 2.0]", "40000000[3.0, 4.0]");
        assertThat(link.labels()).containsExactly("walk", "run");
    }

    @Test
    void anXsensThatWaitsToBeStarted() throws Exception {
        String frame = "FA FF 36 14 10 20 02 00 09 20 30 0C BF BC 67 E0 3E DF AE 81 40 A3 A9 DF A7";
        cable.read(link, new XsensDecoder(), TestContext.of(new XsensDecoder.Parameters(OptionalDouble.empty(), true)));
        cable.expectHex("FA FF 10 00 F1");
        cable.sendHex("FA FF 11 00 F0 " + frame + " " + frame.substring(0, 29));
        link.awaitRows(1);
        cable.sendHex(
                frame.substring(30) + " 0D 0A 11 13 03 " + frame + " " + frame.replace("BF BC", "3F BC") + " " + frame);
        assertThat(link.awaitRows(4))
                .hasSize(4)
                .allSatisfy(row -> assertThat(row.values())
                        .containsExactly(new double[] {-1.471920, 0.436878, 5.114486}, within(1e-6)));
        assertThat(link.skips()).hasSize(2);
    }

    /** The counts run through every byte that a terminal might take for a command. */
    @Test
    void aWitMotionThatLosesBytes() throws Exception {
        cable.read(
                link, new WitMotionDecoder(), TestContext.of(new WitMotionDecoder.Parameters(OptionalDouble.of(100))));
        for (int n = 0; n < 256; n++) {
            for (int type : new int[] {0x51, 0x54}) {
                byte[] frame = {0x55, (byte) type, (byte) n, 0, 0, 0, 0, 0, 0, 0, (byte) (0x55 + type + n)};
                cable.send(n == 200 && type == 0x54 ? Arrays.copyOf(frame, 6) : frame);
            }
        }
        assertThat(link.awaitRows(255))
                .allMatch(row -> row.values()[0] * 2048 == row.stamp() && row.values()[3] == row.stamp())
                .extracting(TestLink.Row::stamp)
                .doesNotContain(200L)
                .endsWith(255L);
    }

    @Test
    void aShimmerThatWasLeftStreamingIsRestartedAndStopped() throws Exception {
        cable.read(link, new ShimmerDecoder(), TestContext.empty());
        cable.sendHex("F4 4A 07 00 25 13 F4 4A 07");
        cable.expectHex("20");
        cable.sendHex("FF");
        cable.expectHex("3F");
        cable.sendHex("FF 25 03");
        cable.expectHex("01");
        cable.sendHex("FF 02 40 00 01 FF 01 09 01 01 12");
        cable.expectHex("2C");
        cable.sendHex("FF 2D" + " 00".repeat(84));
        cable.expectHex("07");
        cable.sendHex("FF 00 25 13 F4 4A 07 FF 8A 71 02");
        for (int n = 1; n <= 20; n++) {
            byte[] packet = ByteBuffer.allocate(6)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putInt((15995685 + 64 * n) << 8)
                    .putShort((short) (1866 + n))
                    .array();
            cable.send(n == 10 ? Arrays.copyOf(packet, 5) : packet);
        }
        assertThat(link.awaitRows(19))
                .hasSize(19)
                .allMatch(row -> row.stamp() == 15995685 + 64 * (row.values()[0] - 1866));
        link.close();
        cable.expectHex("20");
    }

    @Test
    void aSatelliteReceiver() throws Exception {
        String gga = "$GPGGA,120044.567,6011.552,N,02501.941,E,1,00,2.0,28.0,M,19.6,M,,*63\r\n";
        cable.read(link, new NmeaDecoder(), TestContext.of(new NmeaDecoder.Parameters(true)));
        cable.send(gga.substring(20) + gga.replace("28.0", "29.0") + gga);
        cable.send("$GPRMC,120044.567,A,6011.552,N,02501.941,E,000.0,360.0,160705,006.1,E,A,S*74\r\n");
        cable.send(gga.replace("120044", "120045").replace("*63", "*62"));
        assertThat(link.awaitRows(1).get(0).values())
                .containsExactly(new double[] {60.192533, 25.03235, 28, 0, 360}, within(1e-6));
        assertThat(link.skips()).hasSize(2);
    }
}
