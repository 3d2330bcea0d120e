package org.sinew.features.internal.spectral;

import org.osgi.service.component.annotations.Component;
import org.sinew.api.Describe;
import org.sinew.api.feature.ChannelFeature;
import org.sinew.api.feature.Samples;
import org.sinew.api.feature.Spectrum;

/** The strongest bin; of several that differ only by rounding, the lowest. */
@Component
@Describe(id = "dominant-frequency", name = "Dominant frequency", help = "The frequency in Hz with the most power.")
public final class DominantFrequency implements ChannelFeature {
    @Override
    public double of(Samples window) {
        Spectrum spectrum = window.spectrum();
        int best = 0;
        for (int bin = 1; bin < spectrum.size(); bin++) {
            if (spectrum.power(bin) > spectrum.power(best) * (1 + 1e-9)) {
                best = bin;
            }
        }
        return spectrum.frequencyHz(best);
    }
}
