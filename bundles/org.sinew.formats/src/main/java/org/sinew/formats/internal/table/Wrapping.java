package org.sinew.formats.internal.table;

import java.util.OptionalDouble;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Follows a clock or counter that starts again at its modulus. Any other step back is left as it is. */
final class Wrapping {
    /** A double holds every whole number up to here. */
    static final double GREATEST = 9e15;

    private static final long[] CLOCKS = {1L << 16, 1L << 24, 1L << 32};
    private static final long[] COUNTERS = LongStream.concat(
                    IntStream.rangeClosed(7, 32).mapToLong(bits -> 1L << bits),
                    LongStream.iterate(100, ten -> ten < 1e10, ten -> 10 * ten))
            .sorted()
            .toArray();

    private final OptionalDouble stated;
    private final boolean counter;
    private final LongConsumer guessed;
    private double previous = Double.NaN;
    private long modulus;
    private long carried;

    /** With {@code guessed} to hear of a modulus that was not stated. */
    Wrapping(OptionalDouble stated, boolean counter, LongConsumer guessed) {
        this.stated = stated;
        this.counter = counter;
        this.guessed = guessed;
        modulus = (long) stated.orElse(0);
    }

    /** What to add to this value. */
    long carry(double value) {
        if (value < previous) {
            if (modulus == 0 && stated.isEmpty()) {
                guess(value);
            }
            carried += 2 * (previous - value) > (double) modulus ? modulus : 0;
        }
        previous = value;
        return carried;
    }

    /** A usual modulus, past which this value would be only a little on from the last. */
    private void guess(double value) {
        for (long usual : counter ? COUNTERS : CLOCKS) {
            double step = (double) usual - previous + value;
            if (previous < (double) usual
                    && step > 0
                    && step <= (double) usual / (counter ? 16 : 64)
                    && step == Math.rint(step)) {
                modulus = usual;
                guessed.accept(usual);
                return;
            }
        }
    }
}
