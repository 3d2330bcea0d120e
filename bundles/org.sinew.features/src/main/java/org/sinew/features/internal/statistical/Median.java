package org.sinew.features.internal.statistical;

import org.osgi.service.component.annotations.Component;
import org.sinew.api.Describe;
import org.sinew.api.feature.ChannelFeature;
import org.sinew.api.feature.Samples;

/** For an even number of values, halfway between the middle two. */
@Component
@Describe(id = "median", name = "Median", help = "The middle value.")
public final class Median implements ChannelFeature {
    @Override
    public double of(Samples window) {
        return window.quantile(0.5);
    }
}
