package org.sinew.api.feature;

import org.osgi.annotation.versioning.ConsumerType;
import org.sinew.api.Context;

/** Chooses features from training data. */
@ConsumerType
public interface FeatureSelector {
    /** The columns to keep: at least one. */
    int[] select(Examples examples, Context context);
}
