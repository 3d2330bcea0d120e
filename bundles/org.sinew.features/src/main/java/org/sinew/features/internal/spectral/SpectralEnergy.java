package org.sinew.features.internal.spectral;

import org.osgi.service.component.annotations.Component;
import org.sinew.api.Describe;
import org.sinew.api.feature.ChannelFeature;
import org.sinew.api.feature.Samples;

/** By Parseval's theorem this is the sum of squares about the mean, so it needs no transform. */
@Component
@Describe(id = "spectral-energy", name = "Spectral energy", help = "The energy at all frequencies above 0 Hz.")
public final class SpectralEnergy implements ChannelFeature {
    @Override
    public double of(Samples window) {
        return window.variance() * (window.size() - 1);
    }
}
