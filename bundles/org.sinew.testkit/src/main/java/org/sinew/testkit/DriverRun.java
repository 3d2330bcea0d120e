package org.sinew.testkit;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.api.Context;
import org.sinew.api.live.SensorDriver;

/** A driver at work in a thread group of its own, which the threads that it starts are born into. */
final class DriverRun implements AutoCloseable {
    /** The JDK starts these for whoever first needs them, and keeps them for all. */
    private static final Set<String> SHARED_THREADS = Set.of("CompletableFutureDelayScheduler", "Keep-Alive-Timer");

    private static final long GLANCE_MILLIS = 10;

    private final TestLink link = new TestLink();
    private final ThreadGroup group = new ThreadGroup("driver under test");
    private final Thread thread;
    private volatile @Nullable Throwable failure;

    DriverRun(SensorDriver driver, URI address, Context context) {
        thread = start("driver", () -> {
            try {
                driver.run(address, link, context);
            } catch (Throwable e) {
                failure = e;
            } finally {
                link.close();
            }
        });
    }

    List<TestLink.Row> awaitRows(int count, Duration patience) throws InterruptedException {
        long end = System.nanoTime() + patience.toNanos();
        while (link.rows().size() < count && thread.isAlive() && end - System.nanoTime() > 0) {
            thread.join(GLANCE_MILLIS);
        }
        List<TestLink.Row> rows = link.rows();
        if (rows.size() < count) {
            throw new AssertionError(
                    "the driver delivered " + rows.size() + " of " + count + " rows and then " + state() + "; skipped: "
                            + link.skips(),
                    failure);
        }
        return rows;
    }

    /** Gives the driver time to connect and block. */
    void assertKeepsRunning(Duration time) throws InterruptedException {
        thread.join(time.toMillis());
        if (!thread.isAlive()) {
            throw new AssertionError("the driver must wait while its device is silent, but " + state(), failure);
        }
    }

    void assertStops(Duration patience) throws InterruptedException {
        close();
        long end = System.nanoTime() + patience.toNanos();
        List<Thread> left = threads();
        while (!left.isEmpty() && end - System.nanoTime() > 0) {
            left.get(0).join(GLANCE_MILLIS);
            left = threads();
        }
        if (!left.isEmpty()) {
            Thread stuck = left.contains(thread) ? thread : left.get(0);
            Throwable place = new Throwable("where it is");
            place.setStackTrace(stuck.getStackTrace());
            throw new AssertionError(
                    (stuck.equals(thread) ? "the driver" : "its thread '" + stuck.getName() + "'") + " still runs "
                            + patience.toMillis()
                            + " ms after its link was closed; give Link.closing what it blocks on, and let InterruptedException through",
                    place);
        }
    }

    /** Stops the driver as the engine does, without waiting. */
    @Override
    public void close() {
        start("closing the link", link::close);
        thread.interrupt();
    }

    private String state() {
        return thread.isAlive() ? "no more" : failure == null ? "returned" : "threw " + failure;
    }

    private Thread start(String name, Runnable work) {
        Thread fresh = new Thread(group, work, name);
        fresh.setDaemon(true);
        fresh.start();
        return fresh;
    }

    private List<Thread> threads() {
        Thread[] all = new Thread[group.activeCount() + 16];
        return Stream.of(all)
                .limit(group.enumerate(all))
                .filter(other -> !SHARED_THREADS.contains(other.getName()))
                .filter(other -> !(other instanceof ForkJoinWorkerThread worker
                        && worker.getPool().equals(ForkJoinPool.commonPool())))
                .toList();
    }
}
