package org.sinew.api.decision;

import java.util.List;
import java.util.function.Function;
import org.osgi.annotation.versioning.ConsumerType;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.State;
import org.sinew.api.feature.Examples;

/** Learns to score classes from features. */
@ConsumerType
public interface Classifier {
    /** Learns from examples of two or more classes. The same examples and seed give the same state. */
    State train(Examples examples, Context context);

    /**
     * Learns again after classes were added or removed. A classifier made of a part for each class keeps those parts.
     */
    default State update(State earlier, List<String> earlierClasses, Examples examples, Context context) {
        return train(examples, context);
    }

    /**
     * Builds the classifier from a state that was just trained or was read from a model file.
     *
     * @throws BadInputException if the state is not one that {@link #train} could have given
     */
    TrainedClassifier restore(State state, Context context);

    /**
     * Builds classifiers that are all asked about the same features, so that they can share work. It gives the scores
     * of each.
     */
    default Function<double[], List<double[]>> restoreTogether(List<State> states, Context context) {
        List<TrainedClassifier> all =
                states.stream().map(state -> restore(state, context)).toList();
        return features -> all.stream().map(trained -> trained.scores(features)).toList();
    }
}
