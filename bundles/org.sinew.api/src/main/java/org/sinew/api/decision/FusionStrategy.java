package org.sinew.api.decision;

import org.osgi.annotation.versioning.ConsumerType;
import org.sinew.api.Context;
import org.sinew.api.data.Decision;

/** Makes one decision of the decisions of several lanes. */
@ConsumerType
public interface FusionStrategy {
    Decision fuse(Ballot ballot, Context context);
}
