package org.sinew.api.format;

import org.osgi.annotation.versioning.ProviderType;
import org.sinew.api.data.Block;
import org.sinew.api.data.Sensor;

/**
 * Takes recordings as they are read: {@link #begin}, then the rest in roughly the order of time, then {@link #end}.
 * Sensors that are there from the start are all opened before the first samples.
 */
@ProviderType
public interface Feed {
    /** The label of time that nobody has labelled. */
    String UNLABELLED = "";

    void begin(Recording recording);

    /** A sensor arrives, or returns after it was closed. */
    void open(Sensor sensor);

    /** The next samples of an open sensor. */
    void samples(String sensor, Block block);

    /** A sensor leaves before the recording ends. */
    void close(String sensor);

    /** The true activity from {@code time} until the next label. A recording begins {@link #UNLABELLED}. */
    void label(long time, String activity);

    /** A live session stopped waiting here for late sensors, in all windows that end by {@code time}. */
    default void deadline(long time) {}

    /** Says how much of the file has been read, from 0 to 1. Worth calling for long files only. */
    default void progress(double fraction) {}

    /** Ends the recording and closes its sensors. */
    void end();
}
