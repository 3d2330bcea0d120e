package org.sinew.features.internal.spectral;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Schema;
import org.sinew.api.feature.Extraction;
import org.sinew.api.feature.FeatureExtractor;

/** Each band's power over the total. Unlike a ratio of two bands, this stays bounded when one is empty. */
@Component
@Describe(
        id = "band-ratios",
        name = "Band ratios",
        help = "Each frequency band's share of the total power.",
        parameters = BandRatios.Parameters.class)
public final class BandRatios implements FeatureExtractor {
    public record Parameters(
            @Parameter(help = Bands.HELP, byDefault = Bands.DEFAULT, unit = "Hz", min = 0)
            List<Double> edges) {
        public Parameters {
            Bands.check(edges);
        }
    }

    @Override
    public Extraction plan(Schema.Signal signal, Context context) {
        return new Bands(context.parameters(Parameters.class).edges()).plan("band-ratio", true, signal, context);
    }
}
