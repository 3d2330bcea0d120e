package org.sinew.engine.internal.live;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** One attachment's bounded queue of work for the session's thread. Each has its own, so none can crowd out another. */
final class Mailbox {
    /** In values: over four minutes of a nine-axis sensor at 100 Hz. */
    private static final int CAPACITY = 1 << 18;

    private static final int MESSAGE_WEIGHT = 16;

    private final Consumer<Mailbox> wake;
    private List<Runnable> messages = new ArrayList<>();
    private int weight;
    private long generation;

    Mailbox(Consumer<Mailbox> wake) {
        this.wake = wake;
    }

    /** Never waits. Rows that are added later come after this message. */
    synchronized void post(Runnable message) {
        generation++;
        append(message);
    }

    /** Posts a batch of rows that may still grow, for as long as the generation stays the same. */
    synchronized void append(Runnable batch) {
        if (messages.isEmpty()) {
            wake.accept(this);
        }
        messages.add(batch);
        weight += MESSAGE_WEIGHT;
    }

    synchronized long generation() {
        return generation;
    }

    /** Takes room for some values, waiting for it if asked to. False if there is none, or the link has closed. */
    synchronized boolean reserve(int values, boolean wait, BooleanSupplier open) {
        try {
            while (wait && weight >= CAPACITY && open.getAsBoolean()) {
                wait(100);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (weight >= CAPACITY || !open.getAsBoolean()) {
            return false;
        }
        weight += values;
        return true;
    }

    synchronized List<Runnable> take() {
        List<Runnable> taken = messages;
        messages = new ArrayList<>();
        weight = 0;
        generation++;
        notifyAll();
        return taken;
    }
}
