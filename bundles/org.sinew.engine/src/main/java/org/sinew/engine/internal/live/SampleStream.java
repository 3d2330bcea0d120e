package org.sinew.engine.internal.live;

import org.sinew.engine.SensorStatus;

/** The samples of one device or recording, on their way from an attachment to the lanes. */
sealed interface SampleStream permits ClockedStream, ExactStream {
    /** Time has passed. */
    void tick(long host);

    /** Passes on what is held, and closes the lanes. */
    void end(SensorStatus.State state, String reason);
}
