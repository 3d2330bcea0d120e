package org.sinew.protocols.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.api.data.Channel;
import org.sinew.api.live.Decoding;
import org.sinew.api.live.Device;
import org.sinew.api.live.DeviceClock;
import org.sinew.protocols.internal.witmotion.WitMotionDecoder;
import org.sinew.testkit.TestContext;
import org.sinew.testkit.TestLink;

class WitMotionTest extends DecoderProperties {
    @Override
    Decoding start(TestLink link) {
        return new WitMotionDecoder()
                .start(link, toDevice, TestContext.of(new WitMotionDecoder.Parameters(OptionalDouble.empty())));
    }

    @Override
    Sample sample(int n, Random random) {
        int[] w = random.ints(6, -32768, 32768).toArray();
        return new Sample(
                join(frame(0x51, w[0], w[1], w[2], 2500), frame(0x52, w[3], w[4], w[5], 0)),
                IntStream.range(0, 6)
                        .mapToDouble(i -> w[i] / 32768.0 * (i < 3 ? 16 : 2000))
                        .toArray());
    }

    private static byte[] frame(int type, int... words) {
        ByteBuffer frame = ByteBuffer.allocate(11)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put((byte) 0x55)
                .put((byte) type);
        IntStream.of(words).forEach(word -> frame.putShort((short) word));
        return frame.put(10, (byte) IntStream.range(0, 10).map(frame::get).sum())
                .array();
    }

    /** The frames of samples in which every word is the sample's number. */
    private static List<byte[]> numbered(int samples, int... types) {
        List<byte[]> frames = new ArrayList<>();
        IntStream.range(0, samples)
                .forEach(n -> IntStream.of(types).forEach(type -> frames.add(frame(type, n, n, n, n))));
        return frames;
    }

    @Test
    void scalesEachContentAndDoesNotTrustACutFirstRound() throws IOException {
        byte[] tail =
                join(frame(0x53, 16384, -8192, 0, 7), frame(0x54, 10, -20, 30, 0), frame(0x59, 16384, 0, -16384, 0));
        byte[] round = join(
                frame(0x50, 1, 2, 3, 4),
                hex("55 51 00 08 00 F8 00 00 C4 09 73"),
                frame(0x5F, 1),
                frame(0x52, 16384, 0, 0, 0),
                tail);
        TestLink link = decode(tail, round, round, round);
        assertThat(link.rows())
                .hasSize(3)
                .allSatisfy(row -> assertThat(row.values())
                        .containsExactly(1, -1, 0, 1000, 0, 0, 10, -20, 30, 0.5, 0, -0.5, 0, 90, -45, 0));
        assertThat(names(link.rows().get(0)))
                .containsSequence("acc_z", "gyro_x")
                .containsSequence("mag_z", "quat_w")
                .endsWith("yaw");
        assertThat(link.skips()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1,false", "2,false", "4,false", "5,false", "1,true", "2,true", "3,true", "4,true", "6,true"})
    void lostFramesNeverMixTwoSamples(int count, boolean garbled) throws IOException {
        for (int first = 12; first < 15; first++) {
            List<byte[]> frames = numbered(10, 0x51, 0x52, 0x54);
            frames.subList(first, first + count)
                    .replaceAll(frame -> garbled ? join(Arrays.copyOf(frame, 10), hex("00")) : new byte[0]);
            int from = first / 3;
            int to = (first + count - 1) / 3;
            List<TestLink.Row> rows = decode(frames.toArray(byte[][]::new)).rows();
            assertThat(rows)
                    .extracting(row -> (int) row.values()[8])
                    .isEqualTo(IntStream.range(0, 10)
                            .filter(n -> n < from || n > to)
                            .boxed()
                            .toList());
            assertThat(rows).allMatch(row -> row.values()[0] * 2048 == row.values()[8]);
        }
    }

    @Test
    void aLostSampleLeavesAHoleInTheCounter() throws IOException {
        List<byte[]> frames = numbered(6, 0x51, 0x52, 0x54);
        frames.remove(10);
        TestLink link = decode(frames.toArray(byte[][]::new));
        assertThat(link.rows()).extracting(TestLink.Row::stamp).containsExactly(0L, 1L, 2L, 4L, 5L);
        assertThat(link.skips()).containsExactly("a sample lacks one of its frames");
    }

    @Test
    void followsALastingChangeOfContent() throws IOException {
        List<byte[]> frames = numbered(3, 0x51, 0x52);
        frames.addAll(numbered(8, 0x51));
        assertThat(decode(frames.toArray(byte[][]::new)).devices())
                .containsExactly(Device.of(Channel.xyz("acc", "g"), DeviceClock.counting(0)));
    }
}
