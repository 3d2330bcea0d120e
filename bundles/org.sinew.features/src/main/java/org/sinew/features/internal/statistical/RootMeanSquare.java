package org.sinew.features.internal.statistical;

import org.osgi.service.component.annotations.Component;
import org.sinew.api.Describe;
import org.sinew.api.feature.ChannelFeature;
import org.sinew.api.feature.Samples;

/** Vargas 2018, eq. 4.3. */
@Component
@Describe(id = "rms", name = "Root mean square", help = "The square root of the mean of the squared values.")
public final class RootMeanSquare implements ChannelFeature {
    @Override
    public double of(Samples window) {
        return Math.sqrt(window.sumOfSquares() / window.size());
    }
}
