package org.sinew.api.stage;

import org.osgi.annotation.versioning.ConsumerType;
import org.sinew.api.State;

/** The part of a node that learns. It is shown training data only. */
@ConsumerType
public interface Learner {
    State train(TrainingSet training);

    /** Learns again, when sensors or classes were added or removed, keeping what it can of its earlier state. */
    default State update(State earlier, TrainingSet training) {
        return train(training);
    }

    /**
     * Above 0, the node learns from this share of the training windows only, and the learners before it from the rest.
     * That is how it gets to see their mistakes.
     */
    default double heldOutShare() {
        return 0;
    }

    /** Builds the running node from a state that was just trained or was read from a model file. */
    Step.Ready restore(State state);
}
