package org.sinew.features.internal.statistical;

import org.osgi.service.component.annotations.Component;
import org.sinew.api.Describe;
import org.sinew.api.feature.ChannelFeature;
import org.sinew.api.feature.Samples;

/** Vargas 2018, eq. 4.1. */
@Component
@Describe(id = "mean", name = "Mean", help = "The average value.")
public final class Mean implements ChannelFeature {
    @Override
    public double of(Samples window) {
        return window.mean();
    }
}
