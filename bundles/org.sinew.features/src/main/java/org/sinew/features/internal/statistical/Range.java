package org.sinew.features.internal.statistical;

import org.osgi.service.component.annotations.Component;
import org.sinew.api.Describe;
import org.sinew.api.feature.ChannelFeature;
import org.sinew.api.feature.Samples;

/** The peak-to-peak amplitude. */
@Component
@Describe(id = "range", name = "Range", help = "The maximum less the minimum.")
public final class Range implements ChannelFeature {
    @Override
    public double of(Samples window) {
        return window.max() - window.min();
    }
}
