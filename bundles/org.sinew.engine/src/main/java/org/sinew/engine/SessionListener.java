package org.sinew.engine;

import org.osgi.annotation.versioning.ConsumerType;
import org.sinew.api.data.Decision;

/** Hears a live session, on the session's own thread: a slow listener delays decisions, and one that throws ends it. */
@ConsumerType
@FunctionalInterface
public interface SessionListener {
    void decision(Decision decision);

    /** A sensor's state or its reason has changed. */
    default void status(SensorStatus status) {}

    /** A sensor that the model did not know has come a step further. */
    default void newcomer(NewcomerStatus status) {}

    /** Only if questions were allowed. {@link Session#answer} takes the answer, which may come later or never. */
    default void question(Question question) {}
}
