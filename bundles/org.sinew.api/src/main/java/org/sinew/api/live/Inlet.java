package org.sinew.api.live;

import org.osgi.annotation.versioning.ProviderType;

/** Takes the rows of one device. */
@ProviderType
public interface Inlet extends AutoCloseable {
    /**
     * Copies a row, so the array can be used again. This may block while the session is behind.
     *
     * @param stamp on the device's clock; ignored if it has none
     * @param row a value for each channel of each sensor, NaN where there is none
     */
    void add(long stamp, double[] row);

    /** The device has gone, or will come back with other channels. */
    @Override
    void close();
}
