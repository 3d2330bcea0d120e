package org.sinew.features.internal.spectral;

import org.osgi.service.component.annotations.Component;
import org.sinew.api.Describe;
import org.sinew.api.feature.ChannelFeature;
import org.sinew.api.feature.Samples;
import org.sinew.api.feature.Spectrum;

/** Shannon's entropy of the bins above 0 Hz, over the greatest that so many bins can have. */
@Component
@Describe(
        id = "spectral-entropy",
        name = "Spectral entropy",
        help = "How evenly the power is spread: 0 for one tone, 1 for all frequencies alike.")
public final class SpectralEntropy implements ChannelFeature {
    @Override
    public double of(Samples window) {
        Spectrum spectrum = window.spectrum();
        if (spectrum.totalPower() == 0 || spectrum.size() <= 2) {
            return 0;
        }
        double entropy = 0;
        for (int bin = 1; bin < spectrum.size(); bin++) {
            double share = spectrum.power(bin) / spectrum.totalPower();
            entropy -= share == 0 ? 0 : share * StrictMath.log(share);
        }
        return entropy / StrictMath.log(spectrum.size() - 1);
    }
}
