package org.sinew.api.stage;

import org.osgi.annotation.versioning.ConsumerType;

/** The running part of a node in one lane. It is called by one thread at a time, and needs no locks. */
@ConsumerType
@FunctionalInterface
public interface Processor<T> {
    void accept(T item);

    /**
     * The true activity changes at this time. Only segmenters hear of it, usually before the samples of that time, and
     * they are not told what it is.
     */
    default void boundary(long time) {}

    /** The lane closes: pass on whatever was held back. Nothing is called after this. */
    default void finish() {}
}
