package org.sinew.protocols.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.api.data.Channel;
import org.sinew.api.live.Decoding;
import org.sinew.api.live.Device;
import org.sinew.api.live.DeviceClock;
import org.sinew.protocols.internal.xsens.XsensDecoder;
import org.sinew.testkit.TestContext;
import org.sinew.testkit.TestLink;

class XsensTest extends DecoderProperties {
    private static final byte[] KNOWN_TURN = hex("FA FF 36 0F 80 40 0C 3B 8B BC 00 BB E2 4F 00 3B 4E 4A 00 AF");
    private static final byte[] KNOWN_ANGLES =
            hex("FA FF 36 14 10 20 02 00 09 20 30 0C BF BC 67 E0 3E DF AE 81 40 A3 A9 DF A7");

    @Override
    Decoding start(TestLink link) throws IOException {
        return new XsensDecoder()
                .start(link, toDevice, TestContext.of(new XsensDecoder.Parameters(OptionalDouble.empty(), true)));
    }

    @Override
    Sample sample(int n, Random random) {
        float[] values = {random.nextFloat(), -random.nextFloat(), 9 + random.nextFloat()};
        return new Sample(
                message(0x36, counter(n), floats(0x4020, values)), new double[] {values[0], values[1], values[2]});
    }

    private static byte[] message(int id, byte[]... items) {
        byte[] data = join(items);
        byte[] length = data.length > 254
                ? new byte[] {-1, (byte) (data.length >> 8), (byte) data.length}
                : new byte[] {(byte) data.length};
        byte[] frame = join(hex("FA FF"), new byte[] {(byte) id}, length, data, new byte[1]);
        frame[frame.length - 1] =
                (byte) -IntStream.range(1, frame.length).map(at -> frame[at]).sum();
        return frame;
    }

    private static byte[] counter(int n) {
        return join(hex("10 20 02"), new byte[] {(byte) (n >> 8), (byte) n});
    }

    private static byte[] floats(int id, float... values) {
        ByteBuffer item =
                ByteBuffer.allocate(3 + 4 * values.length).putShort((short) id).put((byte) (4 * values.length));
        for (float value : values) {
            item.putFloat(value);
        }
        return item.array();
    }

    @Test
    void readsTheKnownFrames() throws IOException {
        TestLink.Row turn = decode(KNOWN_TURN).rows().get(0);
        assertThat(turn.device()).isEqualTo(Device.of(Channel.xyz("gyro", "rad/s"), DeviceClock.NONE));
        assertThat(turn.values()).containsExactly(new double[] {0.00426435, -0.00690639, 0.00314772}, within(1e-8));
        TestLink.Row angles = decode(KNOWN_ANGLES).rows().get(0);
        assertThat(names(angles)).containsExactly("roll", "pitch", "yaw");
        assertThat(angles.values()).containsExactly(new double[] {-1.471920, 0.436878, 5.114486}, within(1e-6));
        assertThat(angles.stamp()).isEqualTo(9);
        assertThat(angles.device().clock()).isEqualTo(DeviceClock.counting(65536));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "08 10 04 BF A0 00 00",
                "08 11 04 FF EC 00 00",
                "08 12 06 C0 00 00 00 FF FE",
                "08 17 08 BF F4 00 00 00 00 00 00"
            })
    void readsEveryNumberFormat(String item) throws IOException {
        assertThat(decode(message(0x36, hex(item))).rows().get(0).values()).containsExactly(-1.25);
    }

    @Test
    void readsAnExtendedFrameAndPrefersTheFineTime() throws IOException {
        byte[] unknown = floats(0x7010, new float[63]);
        TestLink.Row row = decode(
                        message(0x36, hex("10 60 04 FF FF FF FE"), counter(3), unknown, hex("30 10 04 00 01 8B CD")))
                .rows()
                .get(0);
        assertThat(row.values()).containsExactly(101_325);
        assertThat(row.stamp()).isEqualTo(4_294_967_294L);
        assertThat(row.device().clock()).isEqualTo(DeviceClock.ticking(10_000, 1L << 32));
    }

    @Test
    void slowerItemsGiveNaNAndKeepTheLayout() throws IOException {
        byte[] acc = floats(0x4020, 1, 2, 3);
        byte[] mag = floats(0xC020, 4, 5, 6);
        TestLink link = decode(
                message(0x36, floats(0x4040, 7, 7, 7)),
                message(0x36, mag, acc),
                message(0x36, acc),
                message(0x36, floats(0x4040, 7, 7, 7)),
                message(0x36, acc, mag));
        List<TestLink.Row> rows = link.rows().subList(1, link.rows().size());
        assertThat(rows)
                .extracting(row -> Arrays.toString(row.values()))
                .containsExactly(
                        "[1.0, 2.0, 3.0, 4.0, 5.0, 6.0]",
                        "[1.0, 2.0, 3.0, NaN, NaN, NaN]",
                        "[1.0, 2.0, 3.0, 4.0, 5.0, 6.0]");
        assertThat(link.devices()).singleElement().isSameAs(rows.get(0).device());
    }

    @Test
    void faultsAreNamed() throws IOException {
        byte[] flipped = KNOWN_TURN.clone();
        flipped[8] ^= 1;
        TestLink link = decode(
                hex("FA FF 36 FF 7F FF"),
                message(0x3E),
                flipped,
                message(0x36, floats(0x4020, 1, 2)),
                message(0x32, new byte[4]),
                message(0x42, hex("04")),
                message(0x42, hex("29")),
                KNOWN_TURN);
        assertThat(link.rows()).hasSize(1);
        assertThat(String.join("|", link.skips()))
                .matches(".*no Xsens frame.*\\|.*bad checksum.*\\|.*wrong size\\|.*older MTData[^|]*\\|[^|]*error 41");
        assertThat(toDevice.toByteArray()).isEqualTo(hex("FA FF 10 00 F1"));
    }

    @Test
    void aCutFrameWhoseSumHappensToFitIsNotDelivered() throws IOException {
        for (int value = 0; value < 256; value++) {
            byte[] cut = Arrays.copyOf(KNOWN_TURN, 12);
            cut[11] = (byte) value;
            assertThat(decode(cut, KNOWN_TURN).rows())
                    .singleElement()
                    .satisfies(row -> assertThat(row.values()[2]).isCloseTo(0.00314772, within(1e-8)));
        }
    }

    @Test
    void noFrameContinuesPastAMessage() throws IOException {
        TestLink link = new TestLink();
        Decoding decoding = start(link);
        byte[] datagram = join(hex("FA FF 36 80"), KNOWN_TURN);
        decoding.accept(datagram, 0, datagram.length);
        decoding.endOfMessage();
        assertThat(link.rows()).hasSize(1);
    }
}
