package org.sinew.features.internal.statistical;

import org.osgi.service.component.annotations.Component;
import org.sinew.api.Describe;
import org.sinew.api.feature.ChannelFeature;
import org.sinew.api.feature.Samples;

/** The sample variance. */
@Component
@Describe(id = "variance", name = "Variance", help = "The square of the standard deviation.")
public final class Variance implements ChannelFeature {
    @Override
    public double of(Samples window) {
        return window.variance();
    }
}
