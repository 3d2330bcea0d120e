package org.sinew.engine.internal.stage;

import java.util.stream.IntStream;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.State;
import org.sinew.api.data.FeatureVector;
import org.sinew.api.data.Schema;
import org.sinew.api.feature.FeatureSelector;
import org.sinew.api.stage.Learner;
import org.sinew.api.stage.Step;
import org.sinew.api.stage.TrainingSet;

/** Remembers the names of the features that a selector chose. */
record SelectorLearner(FeatureSelector selector, Schema.Features input, Context context) implements Learner {
    @Override
    public State train(TrainingSet training) {
        int[] kept = selector.select(CleanExamples.of(training, input).examples(), context);
        if (kept.length == 0) {
            throw new BadInputException("it kept no feature");
        }
        return State.builder()
                .texts(
                        "features",
                        IntStream.of(kept)
                                .distinct()
                                .mapToObj(input.names()::get)
                                .toList())
                .build();
    }

    @Override
    public Step.Ready restore(State state) {
        Columns columns = new Columns(state.texts("features"), input);
        return new Step.Ready(new Schema.Features(state.texts("features")), (origin, next) -> delivery -> {
            FeatureVector vector = delivery.first(FeatureVector.class);
            next.accept(new FeatureVector(vector.span(), columns.of(vector)));
        });
    }
}
