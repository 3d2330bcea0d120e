package org.sinew.engine.internal.stage;

import java.util.List;
import org.sinew.api.Context;
import org.sinew.api.State;
import org.sinew.api.decision.Ballot;
import org.sinew.api.decision.LearningFusion;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Learner;
import org.sinew.api.stage.Step;
import org.sinew.api.stage.TrainingSet;

/** Hands a learning fusion the ballots of the windows that were held out for it. */
record FusionLearner(LearningFusion fusion, List<Input> inputs, List<String> classes, Context context)
        implements Learner {
    @Override
    public double heldOutShare() {
        return fusion.heldOutShare(context);
    }

    @Override
    public State train(TrainingSet training) {
        List<Ballot> ballots = training.examples().stream()
                .map(example -> FusionStage.ballot(example.delivery(), inputs, classes))
                .toList();
        int[] labels = training.examples().stream()
                .mapToInt(TrainingSet.Example::label)
                .toArray();
        return fusion.train(inputs.stream().map(Input::name).toList(), ballots, labels, context);
    }

    @Override
    public Step.Ready restore(State state) {
        return FusionStage.ready(fusion.restore(state, context), inputs, classes, context);
    }
}
