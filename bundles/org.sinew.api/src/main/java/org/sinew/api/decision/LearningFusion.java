package org.sinew.api.decision;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.sinew.api.Context;
import org.sinew.api.State;

/** A fusion strategy whose weights are learned from how the lanes decide on windows that they were not trained on. */
@ConsumerType
public interface LearningFusion {
    /**
     * Learns the weights.
     *
     * @param lanes all that can vote
     * @param ballots at least one
     * @param labels for each ballot, the index of the true class
     */
    State train(List<String> lanes, List<Ballot> ballots, int[] labels, Context context);

    /** Builds the strategy from a state that was just trained or was read from a model file. */
    FusionStrategy restore(State state, Context context);

    /** The share of the training windows that the engine keeps from the lanes for {@link #train}. */
    default double heldOutShare(Context context) {
        return 1.0 / 3;
    }
}
