package org.sinew.engine.internal.run;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.sinew.api.format.Feed;
import org.sinew.engine.internal.data.Source;
import org.sinew.engine.internal.work.Job;
import org.sinew.engine.internal.work.Workers;

/**
 * Reads files in parallel, and hands their results over one at a time in the order of the files. A file that is too far
 * ahead of its turn waits, so memory does not grow with the data.
 */
public final class InOrder {
    private static final int MOST_WAITING = 20_000;
    private static final long PATIENCE_MILLIS = 200;

    private final Map<Integer, List<Runnable>> waiting = new HashMap<>();
    private final BitSet finished = new BitSet();
    private int current;
    private int held;
    private int failedAt = Integer.MAX_VALUE;
    private @Nullable RuntimeException takerFailure;

    private InOrder() {}

    /** With a feed for each file, made from what hears its progress and what takes the handing over of a result. */
    public static void run(
            Job job, Source data, String phase, BiFunction<DoubleConsumer, Consumer<Runnable>, Feed> feeds) {
        InOrder order = new InOrder();
        try {
            data.forEachFile(job, phase, (index, file, progress) -> {
                boolean whole = false;
                try {
                    file.read(feeds.apply(progress, result -> order.add(index, result)));
                    order.finish(index);
                    whole = true;
                } finally {
                    order.leave(index, whole);
                }
            });
        } catch (RuntimeException e) {
            // The taker's own failure comes up through the nodes, which are not to blame for it.
            throw Objects.requireNonNullElse(order.takerFailure, e);
        }
    }

    private synchronized void add(int file, Runnable result) {
        while (file != current && held >= MOST_WAITING && failedAt > file) {
            Workers.checkCancelled();
            try {
                wait(PATIENCE_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("cancelled");
            }
        }
        if (failedAt < file) {
            throw new CancellationException("an earlier file failed");
        } else if (file == current) {
            handOver(result);
        } else {
            waiting.computeIfAbsent(file, later -> new ArrayList<>()).add(result);
            held++;
        }
    }

    private synchronized void finish(int file) {
        finished.set(file);
        while (finished.get(current)) {
            List<Runnable> due = Objects.requireNonNullElse(waiting.remove(++current), List.of());
            held -= due.size();
            due.forEach(this::handOver);
        }
    }

    private synchronized void leave(int file, boolean whole) {
        failedAt = whole ? failedAt : Math.min(failedAt, file);
        notifyAll();
    }

    private void handOver(Runnable result) {
        try {
            result.run();
        } catch (RuntimeException e) {
            takerFailure = e;
            throw e;
        }
    }
}
