package org.sinew.features.internal.statistical;

import org.osgi.service.component.annotations.Component;
import org.sinew.api.Describe;
import org.sinew.api.feature.ChannelFeature;
import org.sinew.api.feature.Samples;
import org.sinew.features.internal.window.Rounding;

/** Counts changes of side. A value on the mean is on neither side, so rounding cannot decide a crossing. */
@Component
@Describe(
        id = "mean-crossing-rate",
        name = "Mean-crossing rate",
        help = "How often the signal crosses its mean, per step between samples.")
public final class MeanCrossingRate implements ChannelFeature {
    @Override
    public double of(Samples window) {
        double noise = Rounding.noise(window.min(), window.max());
        int crossings = 0;
        double previous = 0;
        for (int i = 0; i < window.size(); i++) {
            double departure = window.value(i) - window.mean();
            if (Math.abs(departure) > noise) {
                crossings += previous * departure < 0 ? 1 : 0;
                previous = departure;
            }
        }
        return (double) crossings / Math.max(1, window.size() - 1);
    }
}
