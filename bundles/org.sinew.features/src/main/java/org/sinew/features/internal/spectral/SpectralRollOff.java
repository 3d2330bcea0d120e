package org.sinew.features.internal.spectral;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Schema;
import org.sinew.api.feature.Extraction;
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.api.feature.Spectrum;
import org.sinew.features.internal.Extractions;

/** The lowest bin up to which a share of the power lies. */
@Component
@Describe(
        id = "spectral-roll-off",
        name = "Spectral roll-off",
        help = "The frequency in Hz up to which most of the power lies.",
        parameters = SpectralRollOff.Parameters.class)
public final class SpectralRollOff implements FeatureExtractor {
    public record Parameters(
            @Parameter(help = "The share of the power.", byDefault = "0.85", min = 0, max = 1)
            double share) {}

    @Override
    public Extraction plan(Schema.Signal signal, Context context) {
        // Slightly less, so that rounding cannot carry the search past the bin that completes the share.
        double share = context.parameters(Parameters.class).share() * (1 - 1e-9);
        return Extractions.perChannel(signal, List.of("spectral-roll-off"), (samples, values, offset) -> {
            Spectrum spectrum = samples.spectrum();
            int bin = 0;
            double sum = 0;
            while (sum < share * spectrum.totalPower() && bin < spectrum.size() - 1) {
                sum += spectrum.power(++bin);
            }
            values[offset] = spectrum.frequencyHz(bin);
        });
    }
}
