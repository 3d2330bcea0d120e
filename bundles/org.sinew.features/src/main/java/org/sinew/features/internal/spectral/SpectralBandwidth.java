package org.sinew.features.internal.spectral;

import org.osgi.service.component.annotations.Component;
import org.sinew.api.Describe;
import org.sinew.api.feature.ChannelFeature;
import org.sinew.api.feature.Samples;
import org.sinew.api.feature.Spectrum;

/** The standard deviation of frequency, weighted by power. */
@Component
@Describe(
        id = "spectral-bandwidth",
        name = "Spectral bandwidth",
        help = "The spread of the power about the centroid, in Hz.")
public final class SpectralBandwidth implements ChannelFeature {
    @Override
    public double of(Samples window) {
        Spectrum spectrum = window.spectrum();
        double centroid = SpectralCentroid.centroid(spectrum);
        double sum = 0;
        for (int bin = 1; bin < spectrum.size(); bin++) {
            double distance = spectrum.frequencyHz(bin) - centroid;
            sum += distance * distance * spectrum.power(bin);
        }
        return spectrum.totalPower() == 0 ? 0 : Math.sqrt(sum / spectrum.totalPower());
    }
}
