package org.sinew.protocols.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.sinew.api.data.Channel;
import org.sinew.api.live.Decoding;
import org.sinew.testkit.TestLink;

/** What holds for every decoder, and the means to feed one. */
abstract class DecoderProperties {
    static final int SAMPLES = 40;

    final ByteArrayOutputStream toDevice = new ByteArrayOutputStream();

    /** A sample on the wire, and the row that it stands for. */
    record Sample(byte[] bytes, double[] row) {}

    abstract Decoding start(TestLink link) throws IOException;

    /** Makes up the nth sample of a stream. */
    abstract Sample sample(int n, Random random);

    /** What comes before the first sample. */
    byte[] opening() {
        return new byte[0];
    }

    /** How many samples before a fault are lost with it. */
    int neighboursLost() {
        return 0;
    }

    static byte[] hex(String text) {
        return HexFormat.ofDelimiter(" ").parseHex(text);
    }

    static byte[] join(byte[]... parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Stream.of(parts).forEach(out::writeBytes);
        return out.toByteArray();
    }

    static List<String> names(TestLink.Row row) {
        return row.device().sensors().get("").stream().map(Channel::name).toList();
    }

    TestLink decode(byte[]... parts) throws IOException {
        return decode(join(parts), () -> Integer.MAX_VALUE);
    }

    TestLink decode(byte[] bytes, IntSupplier sizes) throws IOException {
        TestLink link = new TestLink();
        Decoding decoding = start(link);
        for (int at = 0; at < bytes.length; ) {
            int size = Math.min(sizes.getAsInt(), bytes.length - at);
            decoding.accept(bytes, at, size);
            at += size;
        }
        return link;
    }

    private static String text(double[] row) {
        return DoubleStream.of(row)
                .mapToObj(value -> Double.toString(Math.rint(value * 1e6) + 0.0))
                .collect(Collectors.joining(" "));
    }

    private static List<String> texts(TestLink link) {
        return link.rows().stream().map(row -> text(row.values())).toList();
    }

    private static byte[] noise(Random random, int length) {
        byte[] noise = new byte[length];
        random.nextBytes(noise);
        return noise;
    }

    /**
     * A stream in which each seventh sample is cut short or follows garbage, and the rows that it must and may give.
     */
    private byte[] troubled(Random random, List<String> sent, List<String> safe) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(opening());
        // The last samples are only there to show that a false frame before them is one.
        for (int n = 0; n < SAMPLES + 20; n++) {
            Sample sample = sample(n, random);
            boolean cut = n % 7 == 6 && random.nextBoolean();
            if (n % 7 == 6 && !cut) {
                out.writeBytes(noise(random, 1 + random.nextInt(40)));
            }
            out.write(sample.bytes(), 0, cut ? random.nextInt(sample.bytes().length - 3) : sample.bytes().length);
            sent.add(text(sample.row()));
            if (!cut && n % 7 != 6 - neighboursLost() && n < SAMPLES) {
                safe.add(text(sample.row()));
            }
        }
        return out.toByteArray();
    }

    @Property(seed = "1")
    void anyChunkingGivesTheSameRows(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes = troubled(random, new ArrayList<>(), new ArrayList<>());
        TestLink whole = decode(bytes);
        TestLink cut = decode(bytes, () -> random.nextInt(9));
        assertThat(texts(cut)).isNotEmpty().isEqualTo(texts(whole));
        assertThat(cut.skips()).isEqualTo(whole.skips());
    }

    @Property(seed = "2")
    void faultsCostOnlyTheirOwnSamplesAndInventNone(@ForAll long seed) throws IOException {
        List<String> sent = new ArrayList<>();
        List<String> safe = new ArrayList<>();
        List<String> rows = texts(decode(troubled(new Random(seed), sent, safe)));
        assertThat(rows).containsAll(safe).doesNotHaveDuplicates();
        assertThat(sent).containsSubsequence(rows);
    }

    /** The decoder's buffer is smaller than this much noise, so it must have let go of it. */
    @Property(seed = "3", tries = 30)
    void randomBytesNeverThrowAndAreLeftBehind(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(join(opening(), noise(random, 50_000)));
        List<String> sent = new ArrayList<>();
        for (int n = 0; out.size() < 60_000; n++) {
            Sample sample = sample(n, random);
            out.writeBytes(sample.bytes());
            sent.add(text(sample.row()));
        }
        assertThat(texts(decode(out.toByteArray()))).containsSequence(sent.subList(10, sent.size() - 2));
    }
}
