package org.sinew.features.internal.statistical;

import org.osgi.service.component.annotations.Component;
import org.sinew.api.Describe;
import org.sinew.api.feature.ChannelFeature;
import org.sinew.api.feature.Samples;

/** The least-squares slope against the real times. */
@Component
@Describe(id = "slope", name = "Slope", help = "The change per second of the best straight line.")
public final class Slope implements ChannelFeature {
    @Override
    public double of(Samples window) {
        if (window.variance() == 0) {
            return 0;
        }
        double middle = 0;
        for (int i = 0; i < window.size(); i++) {
            middle += window.seconds(i);
        }
        middle /= window.size();
        double products = 0;
        double squares = 0;
        for (int i = 0; i < window.size(); i++) {
            double time = window.seconds(i) - middle;
            products += time * (window.value(i) - window.mean());
            squares += time * time;
        }
        return products / squares;
    }
}
