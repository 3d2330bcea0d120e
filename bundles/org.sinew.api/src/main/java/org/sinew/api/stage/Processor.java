package org.sinew.api.stage;

import org.osgi.annotation.versioning.ConsumerType;

/** The running part of a node in one lane. It is called by one thread at a time, and needs no locks. */
@ConsumerType
@FunctionalInterface
public interface Processor<T> {
    void accept(T item);

    /** The lane closes: pass on whatever was held back. Nothing is called after this. */
    default void finish() {}
}
