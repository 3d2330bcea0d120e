package org.sinew.engine.internal.live;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;

/** Decides when a join has waited long enough: a set time after the first sensor delivered its window. */
final class Deadlines {
    private static final long SECOND = 1_000_000_000;

    private final Pipeline pipeline;
    private final long patience;
    private final Deque<Due> dues = new ArrayDeque<>();
    private long checkedAt;
    private long latestThen;
    private boolean rushing;

    private record Due(long end, long host) {}

    Deadlines(Pipeline pipeline, Duration patience) {
        this.pipeline = pipeline;
        this.patience = patience.toNanos();
    }

    /** Call this when all that had arrived by {@code host} has been through the chain. */
    void check(long host) {
        notePace(host);
        long[] waiting = pipeline.waiting();
        if (waiting.length == 0) {
            dues.clear();
            return;
        }
        dues.removeIf(due -> due.end() < waiting[0]);
        if (dues.isEmpty() || dues.getLast().end() < waiting[1]) {
            dues.add(new Due(waiting[1], host + patience));
        }
        while (!rushing && !dues.isEmpty() && host - dues.getFirst().host() >= 0) {
            pipeline.deadline(dues.removeFirst().end());
        }
    }

    /** While data comes much faster than life, lanes run apart without any being late. Silence still closes a lane. */
    private void notePace(long host) {
        long latest = pipeline.timeline().latest();
        if (checkedAt == 0 || host - checkedAt >= SECOND) {
            rushing =
                    checkedAt != 0 && latest - latestThen > 3 * (host - checkedAt) && latest - latestThen > 10 * SECOND;
            checkedAt = host;
            latestThen = latest;
        }
    }
}
