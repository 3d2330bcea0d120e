package org.sinew.features.internal.sets;

import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.data.Schema;
import org.sinew.api.feature.Extraction;
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.features.internal.Extractions;
import org.sinew.features.internal.statistical.Energy;
import org.sinew.features.internal.statistical.InterquartileRange;
import org.sinew.features.internal.statistical.Maximum;
import org.sinew.features.internal.statistical.Mean;
import org.sinew.features.internal.statistical.MeanAbsoluteDeviation;
import org.sinew.features.internal.statistical.Median;
import org.sinew.features.internal.statistical.Minimum;
import org.sinew.features.internal.statistical.RootMeanSquare;
import org.sinew.features.internal.statistical.StandardDeviation;
import org.sinew.features.internal.statistical.ZeroCrossingRate;

/** Vargas 2018, section 4.2.3. He omits the zero crossings of magnitudes; here they are kept, and are 0. */
@Component
@Describe(
        id = "vargas",
        name = "Vargas's ten",
        help = "The set of mean, std, median, max, min, rms, mad, iqr, energy and zero-crossing-rate.")
public final class Vargas implements FeatureExtractor {
    @Override
    public Extraction plan(Schema.Signal signal, Context context) {
        return Extractions.ofSet(
                signal,
                context,
                new Mean(),
                new StandardDeviation(),
                new Median(),
                new Maximum(),
                new Minimum(),
                new RootMeanSquare(),
                new MeanAbsoluteDeviation(),
                new InterquartileRange(),
                new Energy(),
                new ZeroCrossingRate());
    }
}
