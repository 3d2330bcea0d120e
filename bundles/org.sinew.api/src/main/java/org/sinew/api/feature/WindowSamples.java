package org.sinew.api.feature;

import org.osgi.annotation.versioning.ProviderType;
import org.sinew.api.data.Block;

/** A window as extractors see it. It is valid only during the call that it is passed to. */
@ProviderType
public interface WindowSamples {
    /** One channel, with the sums, the sort and the FFT that all features share. */
    Samples channel(int index);

    /** The samples as they came, missing values included: for features that pair channels. */
    Block block();

    /** Part {@code index} of {@code count} equal stretches of the window's time. */
    WindowSamples part(int index, int count);
}
