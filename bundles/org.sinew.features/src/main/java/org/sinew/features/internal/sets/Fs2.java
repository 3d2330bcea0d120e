package org.sinew.features.internal.sets;

import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.data.Schema;
import org.sinew.api.feature.Extraction;
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.features.internal.Extractions;
import org.sinew.features.internal.statistical.Mean;
import org.sinew.features.internal.statistical.StandardDeviation;

/** The second feature set of Baños et al. 2014, on sensor displacement. */
@Component
@Describe(id = "fs2", name = "Baños's FS2", help = "The set of mean and std.")
public final class Fs2 implements FeatureExtractor {
    @Override
    public Extraction plan(Schema.Signal signal, Context context) {
        return Extractions.ofSet(signal, context, new Mean(), new StandardDeviation());
    }
}
