package org.sinew.api.signal;

import java.util.stream.LongStream;
import org.sinew.api.data.Block;

/**
 * How to put one clock's times on another: add {@code offset + drift * (time - at)}.
 *
 * @param offset in nanoseconds, at the time {@code at} of the clock that is corrected
 * @param drift such as 1e-4 for a clock that is slow by 100 parts in a million
 * @param confidence from 0 to 1
 * @param doubt why it is undecidable; empty if it is decided. An undecidable alignment changes nothing
 */
public record Alignment(long at, long offset, double drift, double confidence, String doubt) {
    /** Of a clock with itself. */
    public static final Alignment SAME = new Alignment(0, 0, 0, 1, "");

    public static Alignment undecidable(double confidence, String doubt) {
        return new Alignment(0, 0, 0, confidence, doubt);
    }

    public boolean isDecided() {
        return doubt.isEmpty();
    }

    public long apply(long time) {
        return time + offset + Math.round(drift * (double) (time - at));
    }

    /** The same samples at their corrected times. */
    public Block apply(Block block) {
        return new Block(LongStream.of(block.times()).map(this::apply).toArray(), block.channels());
    }

    /** This correction and then another: alignment through a third sensor. */
    public Alignment then(Alignment next) {
        return new Alignment(
                at,
                next.apply(apply(at)) - at,
                (1 + drift) * (1 + next.drift) - 1,
                confidence * next.confidence,
                doubt.isEmpty() ? next.doubt : doubt);
    }

    public Alignment inverse() {
        return new Alignment(at + offset, -offset, 1 / (1 + drift) - 1, confidence, doubt);
    }
}
