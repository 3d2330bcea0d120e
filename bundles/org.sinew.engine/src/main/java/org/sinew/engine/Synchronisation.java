package org.sinew.engine;

import java.util.List;
import org.sinew.api.signal.Alignment;

/**
 * What {@link Sinew#synchronise} found.
 *
 * @param aligned the data on the corrected clocks, as one recording if it was of several devices. An undecidable sensor
 *     keeps its times. It can be read until the originals are closed
 */
public record Synchronisation(List<Clock> clocks, DataSet aligned) {
    /**
     * One sensor in one recording.
     *
     * @param via the sensor or file that it was matched with; empty for the reference, and if it is undecidable
     * @param alignment with its offset at the sensor's first sample
     */
    public record Clock(String recording, String sensor, boolean reference, String via, Alignment alignment) {}
}
