package org.sinew.api.stage;

import org.osgi.annotation.versioning.ConsumerType;
import org.sinew.api.State;

/** The part of a node that learns. It is shown training data only. */
@ConsumerType
public interface Learner {
    State train(TrainingSet training);

    /** Builds the running node from a state that was just trained or was read from a model file. */
    Step.Ready restore(State state);
}
