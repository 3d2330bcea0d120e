package org.sinew.features.internal.statistical;

import org.osgi.service.component.annotations.Component;
import org.sinew.api.Describe;
import org.sinew.api.feature.ChannelFeature;
import org.sinew.api.feature.Samples;

/** The third standardised moment. */
@Component
@Describe(id = "skewness", name = "Skewness", help = "How far the values lean to one side of the mean.")
public final class Skewness implements ChannelFeature {
    @Override
    public double of(Samples window) {
        return window.variance() == 0 ? 0 : Moments.standardised(window, 3);
    }
}
