package org.sinew.opportunistic.internal.transfer.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Span;
import org.sinew.api.data.Window;

class SamplingTest {
    private static final long SECOND = 1_000_000_000;
    private static final Schema.Signal SLOW = new Schema.Signal(List.of(new Channel("value", "", "")), 1);
    private static final Schema.Signal FAST = new Schema.Signal(SLOW.channels(), 2);

    private static Window window(double... values) {
        long[] times = LongStream.range(0, values.length)
                .map(i -> (10 + i) * SECOND + 7)
                .toArray();
        return new Window(new Span(10 * SECOND, 14 * SECOND), new Block(times, new double[][] {values}));
    }

    @Test
    void anotherRateIsInterpolatedAcrossMissingValues() {
        Window window = window(0, 2, Double.NaN, 10);
        long[] times = Sampling.grid(window, FAST);

        assertThat(times).hasSize(8).startsWith(10 * SECOND + 7, 10 * SECOND + SECOND / 2 + 7);
        assertThat(Sampling.at(times, window, SLOW).orElseThrow()[0]).containsExactly(0, 1, 2, 4, 6, 8, 10, 10);
    }

    @Test
    void aWindowThatIsMostlyMissingGivesNothing() {
        for (Window window : List.of(window(1, Double.NaN, Double.NaN, Double.NaN), window(1), window())) {
            assertThat(Sampling.at(Sampling.grid(window, SLOW), window, SLOW)).isEmpty();
        }
    }
}
