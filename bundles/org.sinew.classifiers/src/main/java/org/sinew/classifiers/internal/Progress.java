package org.sinew.classifiers.internal;

import org.sinew.api.Context;

/** Counts finished steps from any thread, and reports a share that only rises. */
public final class Progress {
    private final Context context;
    private final long steps;
    private long done;

    public Progress(Context context, long steps) {
        this.context = context;
        this.steps = steps;
    }

    public synchronized void advance(long finished) {
        done += finished;
        context.progress((double) done / steps);
    }
}
