package org.sinew.features.internal.spectral;

import org.osgi.service.component.annotations.Component;
import org.sinew.api.Describe;
import org.sinew.api.feature.ChannelFeature;
import org.sinew.api.feature.Samples;
import org.sinew.api.feature.Spectrum;

/** The centre of mass of the power spectrum. */
@Component
@Describe(id = "spectral-centroid", name = "Spectral centroid", help = "The mean frequency in Hz, weighted by power.")
public final class SpectralCentroid implements ChannelFeature {
    @Override
    public double of(Samples window) {
        return centroid(window.spectrum());
    }

    static double centroid(Spectrum spectrum) {
        double sum = 0;
        for (int bin = 1; bin < spectrum.size(); bin++) {
            sum += spectrum.frequencyHz(bin) * spectrum.power(bin);
        }
        return spectrum.totalPower() == 0 ? 0 : sum / spectrum.totalPower();
    }
}
