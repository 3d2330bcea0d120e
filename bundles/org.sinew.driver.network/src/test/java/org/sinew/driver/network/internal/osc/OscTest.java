package org.sinew.driver.network.internal.osc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.api.data.Channel;
import org.sinew.api.live.Decoding;
import org.sinew.api.live.DeviceClock;
import org.sinew.driver.network.internal.Loopback;
import org.sinew.testkit.TestContext;
import org.sinew.testkit.TestLink;

class OscTest {
    /** A packet from Reaktor 5.8, as python-osc's tests have it: /SYNC 0.5. */
    private static final byte[] SYNC = HexFormat.of().parseHex("2F53594E430000002C6600003F000000");

    private static final long NOON = 3_900_000_000L << 32;

    private final TestLink link = new TestLink();

    private static void pad(ByteBuffer out, String text) {
        out.put(text.getBytes(StandardCharsets.UTF_8)).put(new byte[4 - text.length() % 4]);
    }

    private static byte[] message(String address, String tags, Consumer<ByteBuffer> arguments) {
        ByteBuffer out = ByteBuffer.allocate(1024);
        pad(out, address);
        pad(out, "," + tags);
        arguments.accept(out);
        return Arrays.copyOf(out.array(), out.position());
    }

    private static byte[] floats(String address, double... values) {
        return message(
                address,
                "f".repeat(values.length),
                out -> Arrays.stream(values).forEach(value -> out.putFloat((float) value)));
    }

    private static byte[] bundle(long timeTag, byte[]... elements) {
        ByteBuffer out = ByteBuffer.allocate(4096);
        pad(out, "#bundle");
        out.putLong(timeTag);
        Stream.of(elements).forEach(element -> out.putInt(element.length).put(element));
        return Arrays.copyOf(out.array(), out.position());
    }

    private static Decoding start(TestLink link, boolean slip) {
        return new OscDecoder()
                .start(
                        link,
                        OutputStream.nullOutputStream(),
                        TestContext.of(new OscDecoder.Parameters(List.of("Accel:G", "gyro:dps"), slip)));
    }

    private static void feed(Decoding decoding, byte[]... packets) throws IOException {
        for (byte[] packet : packets) {
            decoding.accept(packet, 0, packet.length);
            decoding.endOfMessage();
        }
    }

    private static List<String> rows(TestLink link) {
        return link.rows().stream().map(row -> Arrays.toString(row.values())).toList();
    }

    private List<String> channels() {
        return link.devices().stream()
                .flatMap(device -> device.sensors().entrySet().stream())
                .flatMap(sensor -> sensor.getValue().stream()
                        .map(channel -> (sensor.getKey() + " " + channel.name() + " " + channel.unit()).strip()))
                .toList();
    }

    @Test
    void theDriverReadsAKnownPacket() throws Exception {
        try (link;
                DatagramSocket sender = new DatagramSocket(0, Loopback.HOST)) {
            int port = Loopback.listen(
                    link, new OscDriver(), new OscDriver.Parameters(List.of(), 1, Duration.ZERO, Duration.ZERO, false));
            for (int i = 0; i < 4; i++) {
                sender.send(new DatagramPacket(SYNC, SYNC.length, Loopback.HOST, port));
            }
            link.awaitRows(4);
            assertThat(rows(link)).containsOnly("[0.5]");
            assertThat(channels()).containsExactly("sync");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "/wrist/acc,3,wrist,acc_x acc_y acc_z",
        "/Left/Arm/Gyroscope/Y,1,left-arm,gyro_y",
        "/accxyz,3,'',acc_x acc_y acc_z",
        "/0/quaternion,4,0,quat_1 quat_2 quat_3 quat_4",
        "/,1,'',value"
    })
    void anAddressIsReadFromItsEnd(String text, int count, String sensor, String channels) {
        OscAddress address = OscAddress.of(text);
        assertThat(address.sensor()).isEqualTo(sensor);
        assertThat(address.channels(count, "")).extracting(Channel::name).containsExactly(channels.split(" "));
    }

    @Test
    void separateMessagesBecomeRowsAndALostOneCostsOnlyItself() throws IOException {
        Decoding decoding = start(link, false);
        feed(decoding, floats("/wrist/gyro/x", 0));
        for (int i = 1; i <= 8; i++) {
            feed(
                    decoding,
                    i == 5 ? new byte[0] : floats("/wrist/acc", i, 2 * i),
                    floats("/hip/temp", 36),
                    i == 7 ? floats("/wrist/gyro/x", 1, 2) : floats("/wrist/gyro/x", -i));
        }
        assertThat(channels()).containsExactly("wrist acc_x g", "wrist acc_y g", "wrist gyro_x deg/s", "hip temp");
        assertThat(rows(link))
                .filteredOn(row -> !row.equals("[36.0]"))
                .containsExactly(
                        "[1.0, 2.0, -1.0]",
                        "[2.0, 4.0, -2.0]",
                        "[3.0, 6.0, -3.0]",
                        "[4.0, 8.0, -4.0]",
                        "[6.0, 12.0, -6.0]",
                        "[7.0, 14.0, NaN]",
                        "[8.0, 16.0, -8.0]");
        assertThat(link.skips()).containsExactly("the OSC message /wrist/gyro/x has 2 numbers, but had 1");
    }

    @Test
    void bundlesGiveTheRoundsAndTheClock() throws IOException {
        Decoding decoding = start(link, false);
        for (long i = 0; i < 4; i++) {
            feed(decoding, bundle(NOON + (i << 30), floats("/gyro", -i), bundle(NOON + (i << 30), floats("/acc", i))));
        }
        assertThat(rows(link)).hasSize(4).endsWith("[3.0, -3.0]");
        assertThat(link.devices().get(0).clock()).isEqualTo(DeviceClock.NANOSECONDS);
        assertThat(link.rows().get(3).stamp()).isEqualTo(3_900_000_000_750_000_000L);
    }

    @Test
    void aSlowQuantityJoinsLater() throws IOException {
        Decoding decoding = start(link, false);
        for (int i = 0; i < 18; i++) {
            feed(decoding, floats("/acc", i), i % 8 == 0 ? floats("/battery", 90) : new byte[0]);
        }
        assertThat(channels()).containsExactly("acc g", "battery");
        assertThat(rows(link)).hasSize(17).startsWith("[0.0]").endsWith("[15.0, NaN]", "[16.0, 90.0]");
    }

    @Test
    void readsEveryKindOfNumberAndLabels() throws IOException {
        byte[] numbers = message(
                "/v", "i[hd]TFN", out -> out.putInt(-1).putLong(1L << 40).putDouble(0.1));
        feed(
                start(link, false),
                numbers,
                numbers,
                numbers,
                numbers,
                message("/label", "s", out -> pad(out, "walk")),
                floats("/wrist/label", 3),
                floats("/label"),
                message("/v", "b", out -> out.putInt(1).putInt(0)));
        assertThat(rows(link)).hasSize(4).containsOnly("[-1.0, 1.099511627776E12, 0.1, 1.0, 0.0, NaN]");
        assertThat(link.labels()).containsExactly("walk", "3", "");
        assertThat(link.skips()).containsExactly("the OSC message /v does not consist of numbers");
    }

    @Test
    void limitsAreKept() throws IOException {
        byte[] nested = SYNC;
        for (int depth = 0; depth < 9; depth++) {
            nested = bundle(1, nested);
        }
        Decoding decoding = start(link, false);
        feed(decoding, nested, new byte[70_000], floats("/wide", new double[65]));
        for (int i = 0; i < 65; i++) {
            feed(decoding, floats("/q" + i, 1), floats("/q" + i, 1));
        }
        for (int i = 0; i < 64; i++) {
            feed(decoding, floats("/s" + i + "/acc", 1));
        }
        assertThat(String.join("\n", link.skips()))
                .containsSubsequence("8 deep", "64 KiB", "64 numbers", "64 addresses", "64 sensors");
    }

    @Property(seed = "1")
    void aSlipStreamGivesTheSameRowsInAnyChunksAndAfterAnyGarbage(
            @ForAll @IntRange(min = 1, max = 50) int chunk, @ForAll byte[] garbage) throws IOException {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        // -2 is C0 00 00 00 and -6.84375 is C0 DB 00 00, so both escapes occur.
        for (int i = 0; i < 4; i++) {
            stream.write(garbage);
            stream.write(0xC0);
            for (byte b : floats("/acc", i, -2, -6.84375)) {
                stream.write(
                        b == (byte) 0xC0
                                ? new byte[] {(byte) 0xDB, (byte) 0xDC}
                                : b == (byte) 0xDB ? new byte[] {(byte) 0xDB, (byte) 0xDD} : new byte[] {b});
            }
            stream.write(0xC0);
        }
        TestLink own = new TestLink();
        Decoding decoding = start(own, true);
        byte[] bytes = stream.toByteArray();
        for (int from = 0; from < bytes.length; from += chunk) {
            decoding.accept(bytes, from, Math.min(chunk, bytes.length - from));
        }
        assertThat(rows(own))
                .isEqualTo(IntStream.range(0, 4)
                        .mapToObj(i -> "[" + i + ".0, -2.0, -6.84375]")
                        .toList());
    }

    @Property(seed = "2", tries = 1000)
    void aDamagedPacketNeverThrowsOrShiftsValues(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        TestLink own = new TestLink();
        Decoding decoding = start(own, false);
        byte[] good = bundle(1, floats("/acc", 11, 12, 13), floats("/gyro", 21, 22, 23));
        byte[] damaged = Arrays.copyOf(good, random.nextBoolean() ? good.length : 1 + random.nextInt(good.length));
        damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
        int place = random.nextInt(7);
        for (int i = 0; i < 7; i++) {
            feed(decoding, i == place ? damaged : good);
        }
        double[] expected = {11, 12, 13, 21, 22, 23};
        assertThat(own.rows())
                .filteredOn(row -> Arrays.equals(row.values(), expected))
                .hasSizeGreaterThanOrEqualTo(6);
        // OSC has no checksum, so the one value that was hit may be wrong.
        assertThat(own.rows())
                .allMatch(row -> IntStream.range(0, 6)
                                .filter(c -> row.values()[c] != expected[c] && !Double.isNaN(row.values()[c]))
                                .count()
                        <= 1);
    }
}
