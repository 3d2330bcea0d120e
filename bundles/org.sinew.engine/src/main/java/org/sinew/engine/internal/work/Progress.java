package org.sinew.engine.internal.work;

import java.util.function.DoubleConsumer;

/** Adds up the progress of equal parts, and passes it on in steps of a thousandth. */
public final class Progress {
    private static final int STEPS = 1000;

    private final int[] done;
    private final DoubleConsumer whole;
    private long sum;
    private long reported = -1;

    public Progress(int parts, DoubleConsumer whole) {
        this.done = new int[parts];
        this.whole = whole;
    }

    public synchronized void set(int part, double fraction) {
        int steps = Math.max(done[part], (int) (Math.min(1, fraction) * STEPS));
        sum += steps - done[part];
        done[part] = steps;
        if (sum / done.length > reported) {
            reported = sum / done.length;
            whole.accept((double) reported / STEPS);
        }
    }
}
