package org.sinew.features.internal.sets;

import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.data.Schema;
import org.sinew.api.feature.Extraction;
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.features.internal.Extractions;
import org.sinew.features.internal.statistical.Mean;

/** The first feature set of Baños et al. 2014, on sensor displacement. */
@Component
@Describe(id = "fs1", name = "Baños's FS1", help = "The set of mean alone.")
public final class Fs1 implements FeatureExtractor {
    @Override
    public Extraction plan(Schema.Signal signal, Context context) {
        return Extractions.ofSet(signal, context, new Mean());
    }
}
