package org.sinew.features.internal.statistical;

import org.osgi.service.component.annotations.Component;
import org.sinew.api.Describe;
import org.sinew.api.feature.ChannelFeature;
import org.sinew.api.feature.Samples;

/** The excess kurtosis: the fourth standardised moment, less 3. */
@Component
@Describe(id = "kurtosis", name = "Kurtosis", help = "How heavy the tails are; 0 for a normal distribution.")
public final class Kurtosis implements ChannelFeature {
    @Override
    public double of(Samples window) {
        return window.variance() == 0 ? 0 : Moments.standardised(window, 4) - 3;
    }
}
