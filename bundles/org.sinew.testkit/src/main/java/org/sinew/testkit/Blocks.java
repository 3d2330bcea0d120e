package org.sinew.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sinew.api.data.Block;
import org.sinew.api.stage.Processor;
import org.sinew.api.stage.Starter;

/** Makes, cuts and joins blocks. */
public final class Blocks {
    private Blocks() {}

    /** Evenly spaced samples from time 0. */
    public static Block even(double rateHz, double[]... channels) {
        long[] times = new long[channels[0].length];
        Arrays.setAll(times, i -> Math.round(i * 1e9 / rateHz));
        return new Block(times, channels);
    }

    /** Cuts a block into blocks of {@code size} samples and a remainder. */
    public static List<Block> cut(Block block, int size) {
        List<Block> pieces = new ArrayList<>();
        for (int from = 0; from < block.size(); from += size) {
            pieces.add(block.slice(from, Math.min(block.size(), from + size)));
        }
        return pieces;
    }

    /** One block with the samples of all. */
    public static Block join(List<Block> blocks) {
        long[] times = blocks.stream()
                .flatMapToLong(block -> Arrays.stream(block.times()))
                .toArray();
        double[][] channels = new double[blocks.isEmpty() ? 0 : blocks.get(0).channels().length][];
        Arrays.setAll(
                channels,
                c -> blocks.stream()
                        .flatMapToDouble(block -> Arrays.stream(block.channel(c)))
                        .toArray());
        return new Block(times, channels);
    }

    /** Starts a processor at origin 0, hands it the items, finishes it, and returns all that it gave. */
    public static <I, O> List<O> run(Starter<I, O> starter, List<? extends I> items) {
        List<O> results = new ArrayList<>();
        Processor<I> processor = starter.start(0, results::add);
        items.forEach(processor::accept);
        processor.finish();
        return results;
    }
}
