package org.sinew.spotting.internal.segment;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Window;
import org.sinew.api.signal.Segmenter;
import org.sinew.api.stage.Processor;
import org.sinew.testkit.Blocks;
import org.sinew.testkit.TestContext;

class SegmentersTest {
    private static final Schema.Signal SIGNAL = new Schema.Signal(List.of(new Channel("a", "", "")), 10);

    private static Duration ms(long millis) {
        return Duration.ofMillis(millis);
    }

    private static List<Window> windows(Segmenter segmenter, Record given, int blockSize, Block block) {
        return Blocks.run(segmenter.plan(SIGNAL, TestContext.of(given)), Blocks.cut(block, blockSize));
    }

    /** In milliseconds, for samples at 10 Hz; the same whether they come together or singly. */
    private static List<String> spans(Segmenter segmenter, Record given, double... values) {
        List<String> spans = texts(windows(segmenter, given, values.length, Blocks.even(10, values)));
        assertEquals(spans, texts(windows(segmenter, given, 1, Blocks.even(10, values))));
        return spans;
    }

    private static List<String> texts(List<Window> windows) {
        return windows.stream()
                .map(window ->
                        window.span().start() / 1_000_000 + "-" + window.span().end() / 1_000_000)
                .toList();
    }

    private static Record energy(long memory, long shortest, long longest) {
        return new EnergySegments.Parameters(List.of(), 2, ms(memory), ms(200), ms(shortest), ms(longest));
    }

    @Test
    void livelyStretchesBridgeShortPausesAndBlipsAreDropped() {
        assertThat(spans(
                        new EnergySegments(),
                        energy(100_000, 200, 9000),
                        9,
                        9,
                        14,
                        4,
                        9,
                        NaN,
                        14,
                        9,
                        9,
                        9,
                        9,
                        4,
                        9,
                        9,
                        9,
                        9,
                        14,
                        4))
                .containsExactly("200-700", "1600-1800");
    }

    @Test
    void aLongLivelyStretchIsCut() {
        assertThat(spans(new EnergySegments(), energy(100_000, 0, 300), 0, 5, -5, 5, -5, 5))
                .containsExactly("100-400", "400-600");
    }

    @Test
    void aMemoryOfOneSampleStillSeesMovement() {
        assertThat(spans(new EnergySegments(), energy(100, 0, 9000), 0, 0, 5, 10, 10, 10))
                .containsExactly("200-400");
    }

    @Test
    void limitsThatWouldDropEverythingAreRefused() {
        assertThatThrownBy(() -> energy(100, 500, 400))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'shortest'");
        assertThatThrownBy(() -> new LabelSegments.Parameters("", ms(500), ms(400)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'shortest'");
    }

    @Test
    void eachValueOfAChannelIsABout() {
        assertThat(spans(
                        new LabelSegments(),
                        new LabelSegments.Parameters("a", ms(200), ms(300)),
                        1,
                        1,
                        2,
                        0,
                        -0.0,
                        0,
                        0,
                        0,
                        NaN,
                        NaN))
                .containsExactly("0-200", "300-600", "600-800", "800-1000");
    }

    @Test
    void labelsCutAtTheirBoundariesWithAWarning() {
        TestContext context = TestContext.of(new LabelSegments.Parameters("", ms(0), ms(9000)));
        List<Window> windows = new ArrayList<>();
        Processor<Block> processor = new LabelSegments().plan(SIGNAL, context).start(0, windows::add);
        IntStream.of(0, 200, 450, 460).forEach(time -> processor.boundary(time * 1_000_000L));
        processor.accept(Blocks.even(10, new double[] {0, 1, 2, 3, 4, 5, 6}));
        processor.finish();
        assertThat(texts(windows)).containsExactly("0-200", "200-500", "500-700");
        assertThat(windows.get(1).samples().channel(0)).containsExactly(2, 3, 4);
        assertThat(context.warnings()).singleElement().asString().contains("true labels");
    }

    @Test
    void swabCutsAZigzagWhereItTurns() {
        double[] zigzag =
                IntStream.range(0, 120).mapToDouble(i -> Math.abs(i % 20 - 9.5)).toArray();
        assertEquals(
                IntStream.range(0, 12)
                        .mapToObj(s -> s * 1000 + "-" + (s + 1) * 1000)
                        .toList(),
                spans(new Swab(), new Swab.Parameters(List.of(), 0.05, ms(200), ms(2000)), zigzag));
    }

    @Property(seed = "1", tries = 50)
    void swabLosesNoSampleAndKeepsToItsLimits(@ForAll long seed, @ForAll @IntRange(min = 1, max = 300) int size) {
        double[] values = new Random(seed).doubles(size, -1, 1).toArray();
        Arrays.parallelPrefix(values, Double::sum);
        List<Window> windows = windows(
                new Swab(), new Swab.Parameters(List.of("a"), 0.4, ms(200), ms(1000)), 7, Blocks.even(10, values));
        assertArrayEquals(
                values,
                Blocks.join(windows.stream().map(Window::samples).toList()).channel(0));
        for (Window window : windows) {
            double[] piece = window.samples().channel(0);
            SimpleRegression line = new SimpleRegression();
            IntStream.range(0, piece.length).forEach(i -> line.addData(i, piece[i]));
            assertThat(piece.length).isBetween(1, 10);
            assertThat(piece.length < 3 ? 0 : Math.sqrt(line.getSumSquaredErrors() / piece.length))
                    .isLessThan(0.4 + 1e-9);
        }
    }
}
