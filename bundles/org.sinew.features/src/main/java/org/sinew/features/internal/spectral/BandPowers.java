package org.sinew.features.internal.spectral;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Schema;
import org.sinew.api.feature.Extraction;
import org.sinew.api.feature.FeatureExtractor;

/** The power in each of several bands. */
@Component
@Describe(
        id = "band-powers",
        name = "Band powers",
        help = "The power in each frequency band.",
        parameters = BandPowers.Parameters.class)
public final class BandPowers implements FeatureExtractor {
    public record Parameters(
            @Parameter(help = Bands.HELP, byDefault = Bands.DEFAULT, unit = "Hz", min = 0)
            List<Double> edges) {
        public Parameters {
            Bands.check(edges);
        }
    }

    @Override
    public Extraction plan(Schema.Signal signal, Context context) {
        return new Bands(context.parameters(Parameters.class).edges()).plan("band-power", false, signal, context);
    }
}
