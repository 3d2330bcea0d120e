package org.sinew.engine.internal.work;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** A few threads for loops that may nest. They end by themselves when idle, so there is nothing to close. */
public final class Workers {
    private final int threads;
    private final ThreadPoolExecutor pool;

    public Workers(int threads) {
        this.threads = threads;
        pool = new ThreadPoolExecutor(threads, threads, 2, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Worker::new);
        pool.allowCoreThreadTimeOut(true);
    }

    /** Runs all tasks. If some fail, it throws the failure with the lowest index, whatever the number of threads. */
    public void forEach(int count, IntConsumer task) {
        Worker self = Thread.currentThread() instanceof Worker worker && worker.cancelled != null ? worker : null;
        Loop loop = new Loop(count, task, self == null ? new AtomicBoolean() : requireNonNull(self.cancelled));
        // An outside caller only waits, so that a thread with no outer task left is free for a nested one.
        int invited = Math.min(count, threads) - (self == null ? 0 : 1);
        for (int i = 0; i < invited; i++) {
            pool.execute(loop);
        }
        if (self != null) {
            loop.run();
        }
        loop.await();
        pool.getQueue().removeIf(queued -> queued == loop);
        loop.rethrow();
    }

    /** Throws if the calling task belongs to work whose caller was interrupted. */
    public static void checkCancelled() {
        if (Thread.currentThread() instanceof Worker worker && worker.cancelled != null && worker.cancelled.get()) {
            throw new CancellationException("cancelled");
        }
    }

    private static final class Worker extends Thread {
        private @Nullable AtomicBoolean cancelled;

        Worker(Runnable body) {
            super(body, "sinew-worker");
            setDaemon(true);
        }
    }

    private static final class Loop implements Runnable {
        private final int count;
        private final IntConsumer task;
        private final AtomicBoolean cancelled;
        private int next;
        private int running;
        private int failedAt = Integer.MAX_VALUE;
        private @Nullable Throwable failure;

        Loop(int count, IntConsumer task, AtomicBoolean cancelled) {
            this.count = count;
            this.task = task;
            this.cancelled = cancelled;
        }

        @Override
        public void run() {
            Worker self = (Worker) Thread.currentThread();
            AtomicBoolean outer = self.cancelled;
            self.cancelled = cancelled;
            for (int index = claim(); index >= 0; index = claim()) {
                try {
                    checkCancelled();
                    task.accept(index);
                    finish(index, null);
                } catch (Throwable e) {
                    finish(index, e);
                }
            }
            self.cancelled = outer;
        }

        private synchronized int claim() {
            if (next >= count || failure != null) {
                return -1;
            }
            running++;
            return next++;
        }

        private synchronized void finish(int index, @Nullable Throwable thrown) {
            if (thrown != null && index < failedAt) {
                failedAt = index;
                failure = thrown;
            }
            if (--running == 0) {
                notifyAll();
            }
        }

        synchronized void await() {
            boolean interrupted = false;
            while (running > 0 || (next < count && failure == null)) {
                try {
                    wait();
                } catch (InterruptedException e) {
                    interrupted = true;
                    cancelled.set(true);
                }
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }

        synchronized void rethrow() {
            if (cancelled.get()) {
                throw new CancellationException("cancelled");
            } else if (failure instanceof RuntimeException unchecked) {
                throw unchecked;
            } else if (failure instanceof Error error) {
                throw error;
            } else if (failure != null) {
                throw new IllegalStateException(failure);
            }
        }
    }
}
