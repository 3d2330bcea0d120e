package org.sinew.testkit;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.sinew.api.Context;
import org.sinew.api.format.Feed;
import org.sinew.api.live.Device;
import org.sinew.api.live.Inlet;
import org.sinew.api.live.Link;
import org.sinew.api.live.SensorDriver;

/** A link that keeps what a driver or decoder tells it, for a test to wait on and look at. */
public final class TestLink implements Link {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final Log log;
    private final List<AutoCloseable> resources = new ArrayList<>();
    private boolean open = true;

    /** One row, with the device that it came from. */
    public record Row(Device device, long stamp, double[] values) {}

    /** Shared by a link and its branches, and their lock. */
    private static final class Log {
        final List<Row> rows = new ArrayList<>();
        final List<Device> openDevices = new ArrayList<>();
        final List<String> skipped = new ArrayList<>();
        final List<String> labels = new ArrayList<>();
        String waiting = "";
    }

    public TestLink() {
        this(new Log());
    }

    private TestLink(Log log) {
        this.log = log;
    }

    public List<Row> rows() {
        return copy(log.rows);
    }

    /** The devices whose inlets are open. */
    public List<Device> devices() {
        return copy(log.openDevices);
    }

    /** The reasons given to {@link #skipped(String)}. */
    public List<String> skips() {
        return copy(log.skipped);
    }

    public List<String> labels() {
        return copy(log.labels);
    }

    /** The last reason given to {@link #waiting(String)}. */
    public String waitingFor() {
        synchronized (log) {
            return log.waiting;
        }
    }

    /** Waits until something is true of this link, and fails the test if that takes 20 s. */
    public void await(Predicate<TestLink> condition) throws InterruptedException {
        long end = System.nanoTime() + PATIENCE.toNanos();
        synchronized (log) {
            while (!condition.test(this)) {
                if (end - System.nanoTime() <= 0) {
                    throw new AssertionError(
                            "still waiting after " + log.rows.size() + " rows; skipped: " + log.skipped);
                }
                TimeUnit.NANOSECONDS.timedWait(log, end - System.nanoTime());
            }
        }
    }

    /** Waits for at least so many rows, and returns all. */
    public List<Row> awaitRows(int count) throws InterruptedException {
        await(link -> log.rows.size() >= count);
        return rows();
    }

    /** Runs a driver on a thread of its own, as the engine does. Closing this link stops it. */
    public CompletableFuture<Void> run(SensorDriver driver, URI address, Context context) {
        CompletableFuture<Void> done = new CompletableFuture<>();
        Thread thread = new Thread(
                () -> {
                    try {
                        driver.run(address, this, context);
                        done.complete(null);
                    } catch (IOException | InterruptedException | RuntimeException e) {
                        done.completeExceptionally(e);
                    } finally {
                        close();
                    }
                },
                "test-driver");
        thread.setDaemon(true);
        thread.start();
        closing((AutoCloseable) thread::interrupt);
        return done;
    }

    @Override
    public Inlet open(Device device) {
        change(() -> log.openDevices.add(device));
        AtomicBoolean closed = new AtomicBoolean();
        return closing(new Inlet() {
            @Override
            public void add(long stamp, double[] row) {
                if (row.length != device.width()) {
                    throw new IllegalArgumentException(row.length + " values for " + device.width() + " channels");
                }
                if (!closed.get()) {
                    change(() -> log.rows.add(new Row(device, stamp, row.clone())));
                }
            }

            @Override
            public void close() {
                if (closed.compareAndSet(false, true)) {
                    synchronized (log) {
                        log.openDevices.remove(device);
                        log.notifyAll();
                    }
                }
            }
        });
    }

    @Override
    public Link branch() {
        return closing(new TestLink(log));
    }

    /** Turns blocks into rows stamped in nanoseconds. */
    @Override
    public Feed feed() {
        return new RowFeed(this);
    }

    @Override
    public void label(String activity) {
        change(() -> log.labels.add(activity));
    }

    @Override
    public void skipped(String reason) {
        change(() -> log.skipped.add(reason));
    }

    @Override
    public void waiting(String reason) {
        change(() -> log.waiting = reason);
    }

    /** There is no watchdog here. */
    @Override
    public void restartAfterSilence(Duration silence) {}

    /** A test link is never behind. */
    @Override
    public void dropWhenBehind() {}

    @Override
    public <T extends AutoCloseable> T closing(T resource) {
        synchronized (log) {
            if (open) {
                resources.add(resource);
                return resource;
            }
        }
        release(resource);
        return resource;
    }

    @Override
    public boolean isOpen() {
        synchronized (log) {
            return open;
        }
    }

    /** Closes the resources last to first, as the engine does. */
    @Override
    public void close() {
        List<AutoCloseable> held;
        synchronized (log) {
            open = false;
            held = new ArrayList<>(resources);
            resources.clear();
        }
        Collections.reverse(held);
        held.forEach(this::release);
    }

    private void release(AutoCloseable resource) {
        try {
            resource.close();
        } catch (Exception e) {
            synchronized (log) {
                log.waiting = "could not close: " + e;
            }
        }
    }

    private void change(Runnable change) {
        synchronized (log) {
            if (open) {
                change.run();
                log.notifyAll();
            }
        }
    }

    private <T> List<T> copy(List<T> list) {
        synchronized (log) {
            return List.copyOf(list);
        }
    }
}
