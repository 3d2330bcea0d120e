package org.sinew.signal.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sinew.signal.internal.Signals.EPOCH;
import static org.sinew.signal.internal.Signals.MILLI;
import static org.sinew.signal.internal.Signals.NAN;
import static org.sinew.signal.internal.Signals.SECOND;
import static org.sinew.signal.internal.Signals.YEAR;
import static org.sinew.signal.internal.Signals.series;
import static org.sinew.signal.internal.Signals.shifted;
import static org.sinew.signal.internal.Signals.signal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Block;
import org.sinew.api.data.Span;
import org.sinew.api.data.Window;
import org.sinew.api.stage.Processor;
import org.sinew.api.stage.Starter;
import org.sinew.testkit.Blocks;
import org.sinew.testkit.TestContext;

class SlidingWindowTest {
    private static TestContext context(long millis, double overlap, double coverage) {
        return TestContext.of(new SlidingWindow.Parameters(Duration.ofMillis(millis), overlap, coverage));
    }

    private static Starter<Block, Window> windows(double rateHz, long millis, double overlap) {
        return new SlidingWindow().plan(signal(rateHz, "a"), context(millis, overlap, 0.5));
    }

    private static Block ramp(double rateHz, int size) {
        return Blocks.even(rateHz, series(size, i -> i));
    }

    private static List<Long> starts(List<Window> windows) {
        return windows.stream().map(window -> window.span().start()).toList();
    }

    @Test
    void aBlockThatIsOneWindowIsSharedAndPassedOnAtOnce() {
        Block block = ramp(25, 125);
        List<Window> output = new ArrayList<>();
        Processor<Block> processor = windows(25, 5000, 0).start(0, output::add);
        processor.accept(block);
        assertThat(output).containsExactly(new Window(new Span(0, 5 * SECOND), block));
        processor.finish();
        assertThat(output).singleElement().extracting(Window::samples).isSameAs(block);
    }

    @Test
    void aRecordingOneSampleShortGivesNoWindow() {
        assertThat(Blocks.run(windows(25, 5000, 0), List.of(ramp(25, 124)))).isEmpty();
    }

    @Test
    void aRateThatIsStatedTooHighStillGivesTheLastWindow() {
        Block block = ramp(25, 125);
        assertThat(Blocks.run(windows(25.5, 5000, 0), List.of(block)))
                .singleElement()
                .extracting(Window::samples)
                .isSameAs(block);
    }

    @ParameterizedTest
    @CsvSource({
        "25, 5000, 0, 125",
        "30, 1000, 0.5, 15",
        "30, 2000, 0.9, 6",
        "32, 1000, 0.5, 16",
        "100, 1000, 0.99, 1",
        "128, 500, 0.75, 16"
    })
    void evenSamplesGiveTheTextbookWindowsEvenWhenRoundedToMilliseconds(
            int rate, int millis, double overlap, int step) {
        int length = rate * millis / 1000;
        for (int size = 1; size < 3 * length; size++) {
            Block exact = ramp(rate, size);
            long[] rounded = Arrays.stream(exact.times())
                    .map(t -> Math.round(t / 1e6) * MILLI)
                    .toArray();
            for (Block block : List.of(exact, new Block(rounded, exact.channels()))) {
                List<Window> windows = Blocks.run(windows(rate, millis, overlap), Blocks.cut(block, 7));
                assertThat(windows).hasSize(Math.max(0, Math.floorDiv(size - length, step) + 1));
                for (int k = 0; k < windows.size(); k++) {
                    assertThat(windows.get(k).samples().channel(0))
                            .isEqualTo(exact.slice(k * step, k * step + length).channel(0));
                }
            }
        }
    }

    @Test
    void aWindowLeavesWithItsLastSampleOrElseWithALaterOne() {
        List<Window> output = new ArrayList<>();
        Processor<Block> processor = windows(4, 1000, 0).start(0, output::add);
        List<Integer> counts = new ArrayList<>();
        for (long time : Signals.millis(0, 250, 500, 748, 1000, 1500, 1750, 2000, 2100, 2200, 2300, 2900)) {
            processor.accept(new Block(new long[] {time}, new double[][] {{1}}));
            counts.add(output.size());
        }
        assertThat(counts).containsExactly(0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3);
    }

    @Test
    void lanesShareTheGridWhateverTheirRateStartOrEpoch() {
        for (long origin : new long[] {0, EPOCH + 1, -EPOCH}) {
            for (int rate : new int[] {7, 50}) {
                List<Window> output = new ArrayList<>();
                windows(rate, 1000, 0.5)
                        .start(origin, output::add)
                        .accept(shifted(ramp(rate, 2 * rate), origin + 1210 * MILLI));
                assertThat(starts(output)).containsExactly(origin + SECOND, origin + 1500 * MILLI, origin + 2 * SECOND);
            }
        }
    }

    @Test
    void aHoleOfYearsIsJumped() {
        List<Window> output =
                Blocks.run(windows(1000, 2, 0), List.of(ramp(1000, 2), shifted(ramp(1000, 2), 50 * YEAR)));
        assertThat(starts(output)).containsExactly(0L, 50 * YEAR);
    }

    @Test
    void onlyRowsWithAValueCountTowardsCoverage() {
        Block block = Blocks.even(
                4,
                Signals.values(1, NAN, NAN, NAN, 1, NAN, NAN, NAN),
                Signals.values(1, NAN, NAN, NAN, NAN, 1, NAN, NAN));
        Starter<Block, Window> starter = new SlidingWindow().plan(signal(4, "a", "b"), context(1000, 0, 0.5));
        assertThat(starts(Blocks.run(starter, List.of(block)))).containsExactly(SECOND);
    }

    @Test
    void aSensorTooSlowForTheWindowWarnsAndGivesWhatItHas() {
        TestContext context = context(1000, 0.5, 0.5);
        List<Window> output = Blocks.run(new SlidingWindow().plan(signal(0.1, "a"), context), List.of(ramp(0.1, 2)));
        assertThat(starts(output)).containsExactly(0L, 9500 * MILLI, 10 * SECOND);
        assertThat(context.warnings()).singleElement().asString().startsWith("a window of 1 s at 0.1 Hz is shorter");
    }

    @Test
    void settingsBeyondTheLimitsAreRefused() {
        assertThatThrownBy(() -> context(1000, 1, 0.5))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("below 1");
        assertThatThrownBy(() -> windows(1000, 3_600_000, 0)).hasMessageContaining("more than 2000000 samples");
        assertThatThrownBy(() -> windows(25, 5000, 0.9999)).hasMessageContaining("start every 0.0005 s");
    }

    @Test
    void aFloodOfSamplesIsRefusedBeforeItFillsTheHeap() {
        Processor<Block> cutter =
                new WindowCutter(new WindowCutter.Rules(SECOND, SECOND, SECOND / 10, 10, 5, 100), 1, 0, window -> {});
        assertThatThrownBy(() -> cutter.accept(ramp(1e6, 101))).hasMessageContaining("check the sensor's rate");
    }

    @Property(seed = "3")
    void anyCutGivesTheWindowsOfThePlainDefinition(
            @ForAll long seed,
            @ForAll long cuts,
            @ForAll @IntRange(min = 1, max = 80) int tens,
            @ForAll @IntRange(max = 9) int tenths) {
        Block input = Signals.rough(seed);
        Starter<Block, Window> starter =
                new SlidingWindow().plan(signal(50, "a", "b", "c"), context(10L * tens, tenths / 10.0, 0.5));
        List<Window> expected = plainWindows(input, 10 * tens * MILLI, tens * (10 - tenths) * MILLI);
        for (List<Block> blocks : List.of(List.of(input), Signals.cutAtRandom(input, cuts))) {
            List<Window> actual = Blocks.run(starter, blocks);
            assertThat(starts(actual)).isEqualTo(starts(expected));
            for (int w = 0; w < actual.size(); w++) {
                assertThat(actual.get(w).samples().times())
                        .isEqualTo(expected.get(w).samples().times());
                assertThat(actual.get(w).samples().channels())
                        .isEqualTo(expected.get(w).samples().channels());
            }
        }
    }

    /** The rules of docs/signal.md at 50 Hz, one window at a time over the whole input. */
    private static List<Window> plainWindows(Block input, long length, long step) {
        long period = 20 * MILLI;
        long expected = Math.max(1, length / period);
        long[] times = input.times();
        List<Window> windows = new ArrayList<>();
        for (long start = 0; start + length < times[times.length - 1] + 1.5 * period; start += step) {
            long end = start + length;
            int from = 0;
            while (from < times.length && times[from] < start) {
                from++;
            }
            int to = from;
            while (to < times.length
                    && times[to] < end
                    && !(to - from >= expected && times[to - 1] + 1.01 * period >= end)) {
                to++;
            }
            long rows = IntStream.range(from, to)
                    .filter(i -> Stream.of(input.channels()).anyMatch(c -> !Double.isNaN(c[i])))
                    .count();
            if (2 * rows >= expected) {
                windows.add(new Window(new Span(start, end), input.slice(from, to)));
            }
        }
        return windows;
    }
}
