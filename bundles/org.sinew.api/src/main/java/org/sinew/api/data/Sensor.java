package org.sinew.api.data;

import java.util.List;

/**
 * A device at one place, whose channels share their timestamps.
 *
 * @param name unique in a recording, and the name of the sensor's lane
 * @param placement where it is worn, such as {@code right-arm}; the name if nothing more is known
 */
public record Sensor(String name, String placement, Schema.Signal signal) {
    /** A sensor that is named after its place. */
    public Sensor(String name, List<Channel> channels, double rateHz) {
        this(name, name, new Schema.Signal(channels, rateHz));
    }

    public List<Channel> channels() {
        return signal.channels();
    }

    public double rateHz() {
        return signal.rateHz();
    }
}
