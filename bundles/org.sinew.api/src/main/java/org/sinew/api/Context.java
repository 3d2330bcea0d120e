package org.sinew.api;

import java.util.function.IntConsumer;
import org.osgi.annotation.versioning.ProviderType;

/** What the engine lends a component for one node in one lane. Safe to use from any thread. */
@ProviderType
public interface Context {
    /** The node's checked parameters, as the record named by {@link Describe#parameters}. */
    <P extends Record> P parameters(Class<P> type);

    /** The only source of chance that a component may use. It follows from the run's seed, the node and the lane. */
    long seed();

    /**
     * Runs {@code task} for 0 to {@code count - 1} on the engine's threads and waits for all of them. Calls may nest.
     * The order is unknown, so each task derives its own seed and writes to its own slot.
     */
    void forEach(int count, IntConsumer task);

    /** Says how much of a training is done, from 0 to 1. */
    void progress(double fraction);

    /** Tells the user something that does not stop the work. Repeats are dropped. */
    void warn(String message);
}
