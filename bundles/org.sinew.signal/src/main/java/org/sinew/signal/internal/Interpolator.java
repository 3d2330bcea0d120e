package org.sinew.signal.internal;

import java.util.function.Consumer;
import org.sinew.api.data.Block;
import org.sinew.api.data.Schema;
import org.sinew.api.stage.Processor;

/** Reads a signal at the points of a grid, along straight lines between its samples. */
final class Interpolator implements Processor<Block> {
    private static final int LARGEST_BLOCK = 4096;

    private final Grid grid;
    private final Reach reach;
    private final Processor<Block> next;
    private final Consumer<Block> output;
    private final SampleQueue rows;
    private final double[] previous;

    /** A last sample stands for one period, so that 5 s of signal are still 5 s at a higher rate. */
    private final long tailNanos;

    private boolean started;
    private long previousTime;
    private long index;

    Interpolator(Schema.Signal input, Grid grid, Reach reach, Processor<Block> next) {
        this.grid = grid;
        this.reach = reach;
        this.next = next;
        output = next::accept;
        rows = new SampleQueue(input.channels().size());
        previous = new double[input.channels().size()];
        tailNanos = input.periodNanos() - Math.min(input.periodNanos(), grid.periodNanos()) / 2;
    }

    @Override
    public void accept(Block block) {
        for (int i = 0; i < block.size(); i++) {
            long time = block.times()[i];
            if (!started || !reach.covers(previousTime, time)) {
                endStretch();
                index = grid.indexFrom(time);
                started = true;
            }
            for (long at = grid.time(index); at - time <= 0; at = grid.time(++index)) {
                int row = addRow(at);
                double share = (double) (at - previousTime) / (time - previousTime);
                for (int c = 0; c < previous.length; c++) {
                    double value = block.channel(c)[i];
                    rows.set(c, row, at == time ? value : previous[c] + (value - previous[c]) * share);
                }
            }
            previousTime = time;
            for (int c = 0; c < previous.length; c++) {
                previous[c] = block.channel(c)[i];
            }
        }
        rows.release(rows.size(), output);
    }

    @Override
    public void finish() {
        endStretch();
        rows.release(rows.size(), output);
        next.finish();
    }

    private void endStretch() {
        for (long at = grid.time(index); started && at - previousTime < tailNanos; at = grid.time(++index)) {
            int row = addRow(at);
            for (int c = 0; c < previous.length; c++) {
                rows.set(c, row, previous[c]);
            }
        }
    }

    private int addRow(long time) {
        if (rows.size() == LARGEST_BLOCK) {
            rows.release(LARGEST_BLOCK, output);
        }
        return rows.addRow(time);
    }
}
