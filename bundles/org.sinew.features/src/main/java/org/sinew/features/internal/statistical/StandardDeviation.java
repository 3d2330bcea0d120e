package org.sinew.features.internal.statistical;

import org.osgi.service.component.annotations.Component;
import org.sinew.api.Describe;
import org.sinew.api.feature.ChannelFeature;
import org.sinew.api.feature.Samples;

/** Vargas 2018, eq. 4.2. */
@Component
@Describe(id = "std", name = "Standard deviation", help = "The spread about the mean, with n - 1 as the divisor.")
public final class StandardDeviation implements ChannelFeature {
    @Override
    public double of(Samples window) {
        return Math.sqrt(window.variance());
    }
}
