package org.sinew.features.internal.sets;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.Part;
import org.sinew.api.data.Schema;
import org.sinew.api.feature.Extraction;
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.features.internal.Extractions;

/** Other features, for each of several equal stretches of the window. */
@Component
@Describe(
        id = "sub-windows",
        name = "Sub-windows",
        help =
                "Cuts the window into equal parts and computes features of each, which captures the order of a movement.",
        parameters = SubWindows.Parameters.class)
public final class SubWindows implements FeatureExtractor {
    public record Parameters(
            @Parameter(help = "The number of parts.", byDefault = "4", min = 1, max = 1000)
            int count,

            @Parameter(help = "The features or named sets to compute for each part.", byDefault = "fs2")
            List<Part<FeatureExtractor>> features) {
        public Parameters {
            Extractions.requireSome(features);
        }
    }

    @Override
    public Extraction plan(Schema.Signal signal, Context context) {
        Parameters parameters = context.parameters(Parameters.class);
        Extraction inner = Extractions.ofParts(parameters.features(), signal);
        int count = parameters.count();
        int width = inner.names().size();
        Extractions.requireWithinLimit((long) count * width);
        List<String> names = new ArrayList<>();
        for (int part = 1; part <= count; part++) {
            for (String name : inner.names()) {
                names.add(name + "-" + part + "of" + count);
            }
        }
        return new Extraction(names, (window, values, offset) -> {
            for (int part = 0; part < count; part++) {
                inner.formula().compute(window.part(part, count), values, offset + part * width);
            }
        });
    }
}
