package org.sinew.features.internal.statistical;

import org.osgi.service.component.annotations.Component;
import org.sinew.api.Describe;
import org.sinew.api.feature.ChannelFeature;
import org.sinew.api.feature.Samples;

/** Vargas 2018, eq. 4.5. */
@Component
@Describe(id = "iqr", name = "Interquartile range", help = "The upper quartile less the lower one.")
public final class InterquartileRange implements ChannelFeature {
    @Override
    public double of(Samples window) {
        return window.quantile(0.75) - window.quantile(0.25);
    }
}
