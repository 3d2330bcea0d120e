package org.sinew.api.feature;

import org.osgi.annotation.versioning.ProviderType;

/** The one-sided power spectrum of a channel with its mean removed. The powers sum to its variance with divisor n. */
@ProviderType
public interface Spectrum {
    /** The number of bins, from 0 Hz to half the rate. */
    int size();

    double frequencyHz(int bin);

    double power(int bin);

    double totalPower();
}
