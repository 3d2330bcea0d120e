package org.sinew.api.signal;

import java.util.Arrays;
import org.sinew.api.Part;
import org.sinew.api.data.Block;
import org.sinew.api.data.Schema;
import org.sinew.api.stage.Processor;

/** The cues of one sensor for an {@link Aligner}, gathered as its samples come. */
public final class Cues {
    private final Processor<Block> reducer;
    private long[] times = new long[64];
    private double[] values = new double[64];
    private int size;

    public Cues(Part<Aligner> aligner, Schema.Signal signal) {
        reducer = aligner.component().cues(signal, aligner.context()).start(0, this::keep);
    }

    public void add(Block samples) {
        reducer.accept(samples);
    }

    /** No more samples will come. */
    public void finish() {
        reducer.finish();
    }

    /** Those from one time up to another. */
    public Block between(long from, long to) {
        return new Block(
                Arrays.copyOfRange(times, index(from), index(to)),
                new double[][] {Arrays.copyOfRange(values, index(from), index(to))});
    }

    public Block all() {
        return between(Long.MIN_VALUE, Long.MAX_VALUE);
    }

    public void forgetBefore(long time) {
        int gone = index(time);
        size -= gone;
        System.arraycopy(times, gone, times, 0, size);
        System.arraycopy(values, gone, values, 0, size);
    }

    private int index(long time) {
        int found = Arrays.binarySearch(times, 0, size, time);
        return found < 0 ? -found - 1 : found;
    }

    private void keep(Block cues) {
        if (size + cues.size() > times.length) {
            times = Arrays.copyOf(times, 2 * (size + cues.size()));
            values = Arrays.copyOf(values, times.length);
        }
        System.arraycopy(cues.times(), 0, times, size, cues.size());
        System.arraycopy(cues.channel(0), 0, values, size, cues.size());
        size += cues.size();
    }
}
