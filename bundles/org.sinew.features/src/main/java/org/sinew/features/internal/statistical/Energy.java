package org.sinew.features.internal.statistical;

import org.osgi.service.component.annotations.Component;
import org.sinew.api.Describe;
import org.sinew.api.feature.ChannelFeature;
import org.sinew.api.feature.Samples;

/** Vargas 2018, eq. 4.6. */
@Component
@Describe(id = "energy", name = "Energy", help = "The sum of the squared values.")
public final class Energy implements ChannelFeature {
    @Override
    public double of(Samples window) {
        return window.sumOfSquares();
    }
}
