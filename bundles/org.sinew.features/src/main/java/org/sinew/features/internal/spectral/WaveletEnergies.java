package org.sinew.features.internal.spectral;

import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Schema;
import org.sinew.api.feature.Extraction;
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.features.internal.Extractions;
import org.sinew.features.internal.window.EvenSeries;

/** The sum of squared coefficients at each level of a discrete wavelet transform. */
@Component
@Describe(
        id = "wavelet-energies",
        name = "Wavelet energies",
        help = "The energy of each level of detail of a Daubechies wavelet transform, and of what remains.",
        parameters = WaveletEnergies.Parameters.class)
public final class WaveletEnergies implements FeatureExtractor {
    public record Parameters(
            @Parameter(help = "The wavelet: 1 is Haar's, 4 is db4.", byDefault = "4", min = 1, max = 10)
            int order,

            @Parameter(help = "How often the frequency range is halved.", byDefault = "3", min = 1, max = 16)
            int levels) {}

    @Override
    public Extraction plan(Schema.Signal signal, Context context) {
        Parameters parameters = context.parameters(Parameters.class);
        Daubechies wavelet = new Daubechies(parameters.order());
        int levels = parameters.levels();
        List<String> names = IntStream.rangeClosed(0, levels)
                .mapToObj(level -> level < levels ? "wavelet-energy-d" + (level + 1) : "wavelet-energy-a" + levels)
                .toList();
        return Extractions.perChannel(signal, names, (samples, values, offset) -> {
            double[] rest = EvenSeries.of(samples, signal.rateHz());
            // The mean has no detail, so it goes round the filters, where it would leave rounding noise.
            double mean = samples.mean();
            for (int level = 0; level < levels; level++) {
                values[offset + level] = energy(wavelet.detail(rest), 0);
                rest = wavelet.approximation(rest);
                mean *= Math.sqrt(2);
            }
            values[offset + levels] = energy(rest, mean);
        });
    }

    private static double energy(double[] coefficients, double shift) {
        double sum = 0;
        for (double coefficient : coefficients) {
            sum += (coefficient + shift) * (coefficient + shift);
        }
        return sum;
    }
}
