package org.sinew.tests.plugin;

import java.util.stream.DoubleStream;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.State;
import org.sinew.api.decision.Classifier;
import org.sinew.api.decision.TrainedClassifier;
import org.sinew.api.feature.Examples;

/** A third party's classifier. */
@Describe(id = "coin", name = "Acme coin", help = "Finds all classes equally likely.")
public class Coin implements Classifier {
    @Override
    public State train(Examples examples, Context context) {
        return State.builder().ints("classes", examples.classes().size()).build();
    }

    @Override
    public TrainedClassifier restore(State state, Context context) {
        return features -> DoubleStream.generate(() -> 1.0 / state.integer("classes"))
                .limit(state.integer("classes"))
                .toArray();
    }
}
