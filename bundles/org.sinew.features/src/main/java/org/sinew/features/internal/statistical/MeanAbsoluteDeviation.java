package org.sinew.features.internal.statistical;

import org.osgi.service.component.annotations.Component;
import org.sinew.api.Describe;
import org.sinew.api.feature.ChannelFeature;
import org.sinew.api.feature.Samples;

/** Vargas 2018, eq. 4.4: the mean of the distances, not their median. */
@Component
@Describe(id = "mad", name = "Mean absolute deviation", help = "The mean distance from the median.")
public final class MeanAbsoluteDeviation implements ChannelFeature {
    @Override
    public double of(Samples window) {
        double median = window.quantile(0.5);
        double sum = 0;
        for (int i = 0; i < window.size(); i++) {
            sum += Math.abs(window.value(i) - median);
        }
        return sum / window.size();
    }
}
