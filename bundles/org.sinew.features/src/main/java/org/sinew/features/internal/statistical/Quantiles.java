package org.sinew.features.internal.statistical;

import java.util.Arrays;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Schema;
import org.sinew.api.feature.Extraction;
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.features.internal.Extractions;

/** Quantiles at chosen levels. */
@Component
@Describe(
        id = "quantiles",
        name = "Quantiles",
        help = "The values below which given shares of the samples lie.",
        parameters = Quantiles.Parameters.class)
public final class Quantiles implements FeatureExtractor {
    public record Parameters(
            @Parameter(help = "The shares, each from 0 to 1.", byDefault = "0.1,0.25,0.5,0.75,0.9", min = 0, max = 1)
            List<Double> levels) {
        public Parameters {
            if (levels.isEmpty() || !levels.stream().allMatch(level -> level >= 0 && level <= 1)) {
                throw new BadInputException("'levels' needs one or more numbers from 0 to 1, such as 0.1,0.9");
            }
        }
    }

    @Override
    public Extraction plan(Schema.Signal signal, Context context) {
        double[] levels = context.parameters(Parameters.class).levels().stream()
                .mapToDouble(level -> level)
                .toArray();
        List<String> names = Arrays.stream(levels)
                .mapToObj(level -> "quantile-" + Extractions.spell(level))
                .toList();
        return Extractions.perChannel(signal, names, (samples, values, offset) -> {
            for (int q = 0; q < levels.length; q++) {
                values[offset + q] = samples.quantile(levels[q]);
            }
        });
    }
}
