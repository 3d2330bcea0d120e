package org.sinew.protocols.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.api.data.Channel;
import org.sinew.api.live.Decoding;
import org.sinew.api.live.Device;
import org.sinew.api.live.DeviceClock;
import org.sinew.protocols.internal.shimmer.ShimmerDecoder;
import org.sinew.testkit.TestContext;
import org.sinew.testkit.TestLink;

class ShimmerTest extends DecoderProperties {
    /** Offsets 100, 200, 300 and gains 50, 100, 200, with x and y swapped and z turned over. */
    private static final byte[] CALIBRATION = hex("00 64 00 C8 01 2C 00 32 00 64 00 C8 00 64 00 64 00 00 00 00 9C");

    private final TestContext context = TestContext.empty();

    @Override
    Decoding start(TestLink link) throws IOException {
        return new ShimmerDecoder().start(link, toDevice, context);
    }

    @Override
    byte[] opening() {
        return answers("00 01 02 0D", CALIBRATION);
    }

    @Override
    int neighboursLost() {
        return 1;
    }

    /** Small counts have many zeros and FFs, as in a real stream. The clock wraps and jitters. */
    @Override
    Sample sample(int n, Random random) {
        int[] c = random.ints(3, -300, 300).toArray();
        ByteBuffer counts = ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.of(c[0], c[1], c[2], n).forEach(count -> counts.putShort((short) count));
        return new Sample(
                packet((1 << 24) - 1000 + 64 * n + random.nextInt(3), counts.array()),
                new double[] {(c[1] - 200) / 100.0, (c[0] - 100) / 50.0, -(c[2] - 300) / 200.0, n});
    }

    private static byte[] answers(String ids, byte[] calibration) {
        return join(
                hex("FF FF 25 03 FF 02 40 00 01 FF 01 09"),
                new byte[] {(byte) hex(ids).length, 1},
                hex(ids),
                hex("FF 2D"),
                calibration,
                calibration,
                calibration,
                calibration,
                hex("FF"));
    }

    private static byte[] packet(int stamp, byte[] channels) {
        return join(new byte[] {0, (byte) stamp, (byte) (stamp >> 8), (byte) (stamp >> 16)}, channels);
    }

    private static byte[] packets(int from, int to, String channels) {
        return join(IntStream.range(from, to)
                .mapToObj(n -> packet(15995685 + 64 * n, hex(channels)))
                .toArray(byte[][]::new));
    }

    @Test
    void readsTheKnownFrames() throws IOException {
        TestLink link = decode(
                hex("FF FF 25 03 FF 02 40 00 01 FF 01 09 01 01 12 FF 2D"),
                new byte[84],
                hex("FF 00 25 13 F4 4A 07"),
                packets(1, 4, "00 00"));
        TestLink.Row row = link.rows().get(0);
        assertThat(row.stamp()).isEqualTo(15995685);
        assertThat(row.values()).containsExactly(1866);
        assertThat(row.device())
                .isEqualTo(Device.of(List.of(new Channel("adc13", "", "counts")), DeviceClock.ticking(32768, 1 << 24))
                        .atRate(512));
        assertThat(link.skips()).isEmpty();
    }

    @Test
    void eachCommandWaitsForTheAnswerBeforeIt() throws IOException {
        Decoding decoding = start(new TestLink());
        List<String> sent = new ArrayList<>();
        for (byte[] answer : List.of(
                new byte[0],
                hex("FF"),
                hex("FF 25 03"),
                hex("8A 71 01 FF 02 40 00 01 FF 01 09 01 01 12"),
                join(hex("FF 2D"), new byte[84]))) {
            decoding.accept(answer, 0, answer.length);
            sent.add(HexFormat.of().formatHex(toDevice.toByteArray()));
            toDevice.reset();
        }
        decoding.stop();
        assertThat(sent).containsExactly("20", "3f", "01", "2c", "07");
        assertThat(toDevice.toByteArray()).containsExactly(0x20);
    }

    /** Counts of 150, 400 and -100 are 2, 1 and 2 by the calibration; the gyroscope's gains are in hundredths. */
    @ParameterizedTest
    @CsvSource({"07 08 09, 96 00 90 01 9C FF", "07 09 08, 00 96 FF 9C 01 90"})
    void calibratesEverySensorInItsByteOrder(String compassIds, String compass) throws IOException {
        TestLink.Row row = decode(
                        answers("00 01 02 03 0A 0B 0C 04 05 06 " + compassIds + " 1B 1D 1E", CALIBRATION),
                        packets(
                                0,
                                4,
                                "96 00 90 01 9C FF 11 11 00 96 01 90 FF 9C 96 00 90 01 9C FF " + compass
                                        + " 01 02 03 80 FF FF FE"))
                .rows()
                .get(0);
        assertThat(names(row))
                .containsExactly(
                        "acc_x",
                        "acc_y",
                        "acc_z",
                        "gyro_x",
                        "gyro_y",
                        "gyro_z",
                        "mag_x",
                        "mag_y",
                        "mag_z",
                        "wideacc_x",
                        "wideacc_y",
                        "wideacc_z",
                        "exg1");
        assertThat(row.values())
                .containsExactly(new double[] {2, 1, 2, 200, 100, 200, 2, 1, 2, 2, 1, 2, -2}, within(1e-9));
    }

    @Test
    void invertsAnAlignmentThatIsNotSymmetric() throws IOException {
        // With rows (1, 0.5, 0), (0, 1, 0), (0.2, 0, 1) and gains 10, 20, 30, the vector (1, 2, 3) gives 20, 40, 96.
        byte[] skewed = hex("00 00 00 00 00 00 00 0A 00 14 00 1E 64 32 00 00 64 00 14 00 64");
        assertThat(decode(answers("04 05 06", skewed), packets(0, 4, "14 00 28 00 60 00"))
                        .rows()
                        .get(0)
                        .values())
                .containsExactly(new double[] {1, 2, 3}, within(1e-9));
    }

    @Test
    void aBlankCalibrationGivesCountsAndAWarning() throws IOException {
        byte[] blank = new byte[21];
        Arrays.fill(blank, (byte) -1);
        TestLink.Row row = decode(answers("04 05 06", blank), packets(0, 4, "01 00 02 00 03 00"))
                .rows()
                .get(0);
        assertThat(row.values()).containsExactly(1, 2, 3);
        assertThat(row.device().sensors().get("")).isEqualTo(Channel.xyz("acc", "counts"));
        assertThat(context.warnings()).singleElement().asString().contains("wide-range accelerometer");
    }

    @Test
    void anEarlierStreamStatusPacketsAndInvalidRecordsCostNoSample() throws IOException {
        TestLink link = decode(
                packets(0, 9, "FF 02"),
                answers("12", CALIBRATION),
                packets(0, 2, "01 00"),
                hex("FF 8A 71 00"),
                packets(2, 5, "01 00"),
                hex("8A 71 FF"),
                packets(5, 7, "01 00"),
                packet(0, hex("09 09")),
                packets(8, 11, "01 00"));
        assertThat(link.rows()).hasSize(9).allMatch(row -> row.values()[0] == 1);
    }

    @Test
    void aPacketThatGrewByOneByteIsNotDelivered() throws IOException {
        TestLink link = decode(
                answers("12", CALIBRATION), packets(0, 5, "01 FF"), packets(5, 6, "33 01 FF"), packets(6, 9, "01 FF"));
        assertThat(link.rows()).hasSize(7).allMatch(row -> row.values()[0] == 0xFF01);
    }

    @Test
    void otherHardwareAndUnknownChannelsAreNamedAndNotStarted() throws IOException {
        assertThat(decode(hex("FF FF 25 0A")).skips())
                .singleElement()
                .asString()
                .contains("hardware version 10");
        assertThat(decode(answers("00 01 02 7E", CALIBRATION)).skips())
                .singleElement()
                .asString()
                .contains("channel 126");
        assertThat(toDevice.toByteArray()).doesNotContain(0x07);
    }
}
