package org.sinew.features.internal.statistical;

import org.osgi.service.component.annotations.Component;
import org.sinew.api.Describe;
import org.sinew.api.feature.ChannelFeature;
import org.sinew.api.feature.Samples;

/** The greatest value of each channel. */
@Component
@Describe(id = "max", name = "Maximum", help = "The greatest value.")
public final class Maximum implements ChannelFeature {
    @Override
    public double of(Samples window) {
        return window.max();
    }
}
