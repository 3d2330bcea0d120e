package org.sinew.api.stage;

import java.util.function.Consumer;
import org.osgi.annotation.versioning.ConsumerType;

/** Starts a fresh processor each time that a lane opens. Several threads may call it at once. */
@ConsumerType
@FunctionalInterface
public interface Starter<I, O> {
    /**
     * Starts a processor.
     *
     * @param origin the time at which the recording began, the same for all lanes: grids are laid from here
     * @param output takes the processor's results
     */
    Processor<I> start(long origin, Consumer<O> output);
}
