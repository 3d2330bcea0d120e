package org.sinew.testkit;

import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.sinew.api.data.Block;
import org.sinew.api.feature.Samples;
import org.sinew.api.feature.WindowSamples;

/**
 * A window for testing features. It agrees with the engine's up to rounding, but for the spectrum of a channel with
 * missing values: here the others close ranks, whereas the engine fills the gaps.
 */
public final class TestWindow implements WindowSamples {
    private final Block block;
    private final double rateHz;
    private final long start;
    private final long end;

    private TestWindow(Block block, double rateHz, long start, long end) {
        this.block = block;
        this.rateHz = rateHz;
        this.start = start;
        this.end = end;
    }

    /** Evenly spaced samples, one array for each channel, with NaN where a value is missing. */
    public static TestWindow of(double rateHz, double[]... channels) {
        return new TestWindow(Blocks.even(rateHz, channels), rateHz, 0, Math.round(channels[0].length * 1e9 / rateHz));
    }

    @Override
    public Samples channel(int index) {
        double[] all = block.channel(index);
        int[] present = IntStream.range(0, all.length)
                .filter(i -> !Double.isNaN(all[i]))
                .toArray();
        return new PlainSamples(
                IntStream.of(present).mapToDouble(i -> all[i]).toArray(),
                IntStream.of(present)
                        .mapToDouble(i -> (block.times()[i] - start) / 1e9)
                        .toArray(),
                rateHz);
    }

    @Override
    public Block block() {
        return block;
    }

    @Override
    public WindowSamples part(int index, int count) {
        Objects.checkIndex(index, count);
        long from = start + (end - start) * index / count;
        long to = start + (end - start) * (index + 1) / count;
        return new TestWindow(block.slice(before(from), before(to)), rateHz, from, to);
    }

    private int before(long time) {
        return (int) LongStream.of(block.times()).filter(other -> other < time).count();
    }
}
