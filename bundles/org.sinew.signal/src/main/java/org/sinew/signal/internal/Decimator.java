package org.sinew.signal.internal;

import java.util.function.Consumer;
import org.sinew.api.data.Block;
import org.sinew.api.stage.Processor;

/** Thins samples on a fine grid to a coarse one through a symmetric low-pass filter, which shifts nothing in time. */
final class Decimator implements Processor<Block> {
    /** How far the filter reaches to each side, in periods of the coarse grid. */
    static final int HALF_WIDTH = 10;

    /** As a share of the coarse rate. The stop band then begins just below half that rate. */
    private static final double CUTOFF = 0.4;

    private final int channels;
    private final Grid fine;
    private final Grid coarse;
    private final double[] taps;
    private final int factor;
    private final Consumer<Block> output;
    private final SampleQueue held;
    private final SampleQueue thinned;

    /** The fine index of the first row held. */
    private long first;

    /** The fine index of the next row to give, a multiple of the factor. */
    private long due;

    Decimator(int channels, Grid fine, Grid coarse, double[] taps, Consumer<Block> output) {
        this.channels = channels;
        this.fine = fine;
        this.coarse = coarse;
        this.taps = taps;
        this.output = output;
        factor = taps.length / HALF_WIDTH;
        held = new SampleQueue(channels);
        thinned = new SampleQueue(channels);
    }

    /** One side of a Hamming-windowed sinc, without the centre, scaled so that the whole filter sums to 1. */
    static double[] taps(int factor) {
        double[] taps = new double[HALF_WIDTH * factor];
        double sum = 1;
        for (int k = 1; k <= taps.length; k++) {
            double angle = 2 * Math.PI * CUTOFF * k / factor;
            taps[k - 1] = StrictMath.sin(angle) / angle * (0.54 + 0.46 * StrictMath.cos(Math.PI * k / taps.length));
            sum += 2 * taps[k - 1];
        }
        for (int k = 0; k < taps.length; k++) {
            taps[k] /= sum;
        }
        return taps;
    }

    @Override
    public void accept(Block block) {
        for (int i = 0; i < block.size(); i++) {
            long time = block.times()[i];
            if (held.isEmpty() || time != fine.time(first + held.size())) {
                thin(0);
                held.drop(held.size());
                first = fine.indexFrom(time);
                due = first + Math.floorMod(-first, factor);
            }
            int row = held.addRow(time);
            for (int c = 0; c < channels; c++) {
                held.set(c, row, block.channel(c)[i]);
            }
        }
        thin(taps.length);
        int spent = (int) Math.max(0, due - taps.length - first);
        held.drop(spent);
        first += spent;
        thinned.release(thinned.size(), output);
    }

    @Override
    public void finish() {
        thin(0);
        thinned.release(thinned.size(), output);
    }

    /** Gives every row that is due and is followed by at least {@code ahead} others. */
    private void thin(int ahead) {
        for (; due + ahead < first + held.size(); due += factor) {
            int row = thinned.addRow(coarse.time(due / factor));
            int centre = (int) (due - first);
            for (int c = 0; c < channels; c++) {
                thinned.set(c, row, held.value(c, centre) + side(c, centre, -1) + side(c, centre, 1));
            }
        }
    }

    /** Sums differences from the centre, which keeps a constant exact. An absent value repeats its inner neighbour. */
    private double side(int channel, int centre, int direction) {
        double middle = held.value(channel, centre);
        double value = middle;
        double sum = 0;
        int row = centre;
        for (double tap : taps) {
            row += direction;
            if (row >= 0 && row < held.size() && Double.isFinite(held.value(channel, row))) {
                value = held.value(channel, row);
            }
            sum += tap * (value - middle);
        }
        return sum;
    }
}
