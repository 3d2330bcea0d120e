package org.sinew.features.internal.statistical;

import org.osgi.service.component.annotations.Component;
import org.sinew.api.Describe;
import org.sinew.api.feature.ChannelFeature;
import org.sinew.api.feature.Samples;

/** The least value of each channel. */
@Component
@Describe(id = "min", name = "Minimum", help = "The least value.")
public final class Minimum implements ChannelFeature {
    @Override
    public double of(Samples window) {
        return window.min();
    }
}
