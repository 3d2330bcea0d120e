package org.sinew.api.feature;

import org.osgi.annotation.versioning.ProviderType;

/**
 * The values of one channel in one window, without those that are missing. Sums, order and spectrum are each worked out
 * once, when the first feature asks.
 */
@ProviderType
public interface Samples {
    int size();

    double value(int index);

    /** The time of a value, in seconds from the window's start. */
    double seconds(int index);

    double mean();

    double sumOfSquares();

    /** The variance with n - 1 as its divisor; 0 for a single value. */
    double variance();

    double min();

    double max();

    /** The quantile at a level from 0 to 1, by linear interpolation between ranks (Hyndman and Fan's type 7). */
    double quantile(double level);

    Spectrum spectrum();
}
