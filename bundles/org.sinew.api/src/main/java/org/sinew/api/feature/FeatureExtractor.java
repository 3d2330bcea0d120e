package org.sinew.api.feature;

import org.osgi.annotation.versioning.ConsumerType;
import org.sinew.api.Context;
import org.sinew.api.data.Schema;

/** Computes features of a window. Users name it in the {@code features} node. */
@ConsumerType
public interface FeatureExtractor {
    /**
     * Says what will be computed for windows of this signal. The names may depend on the channels and the parameters,
     * but not on the rate, which can differ between recordings.
     */
    Extraction plan(Schema.Signal signal, Context context);
}
