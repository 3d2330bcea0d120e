package org.sinew.engine;

import org.osgi.annotation.versioning.ConsumerType;

/** Hears how long work is going. It is called from several threads. To cancel the work, interrupt its caller. */
@ConsumerType
public interface Monitor {
    /** A phase, such as "Reading", is done to a fraction. The last call of a phase that succeeds gives 1. */
    default void progress(String phase, double fraction) {}

    /** Something that the user should know, said once for each call to Sinew. */
    void warning(String message);
}
