package org.sinew.engine.internal.stage;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.State;
import org.sinew.api.data.Decision;
import org.sinew.api.data.FeatureVector;
import org.sinew.api.data.Schema;
import org.sinew.api.decision.Classifier;
import org.sinew.api.decision.TrainedClassifier;
import org.sinew.api.feature.Examples;
import org.sinew.api.stage.Findings;
import org.sinew.api.stage.Learner;
import org.sinew.api.stage.Step;
import org.sinew.api.stage.TrainingSet;

/** Spares a classifier missing values and classes that its lane has never seen. */
record ClassifierLearner(Classifier classifier, Schema.Features input, Context context) implements Learner {
    @Override
    public State train(TrainingSet training) {
        return state(training, examples -> classifier.train(examples, context));
    }

    @Override
    public State update(State earlier, TrainingSet training) {
        if (!earlier.texts("features").equals(input.names()) || !earlier.has("classifier")) {
            return train(training);
        }
        List<String> seen = IntStream.of(earlier.ints("seen"))
                .mapToObj(earlier.texts("classes")::get)
                .toList();
        return state(
                training,
                examples -> examples.classes().equals(seen)
                        ? earlier.state("classifier")
                        : classifier.update(earlier.state("classifier"), seen, examples, context));
    }

    private State state(TrainingSet training, Function<Examples, State> learning) {
        CleanExamples clean = CleanExamples.of(training, input);
        State.Builder state = State.builder()
                .texts("features", input.names())
                .doubles("means", clean.means())
                .texts("classes", training.classes())
                .ints("seen", clean.classIndexes());
        if (clean.classIndexes().length > 1) {
            state.state("classifier", learning.apply(clean.examples()));
        } else {
            context.warn("it has seen only '" + clean.examples().classes().get(0) + "' and will always say so");
        }
        return state.build();
    }

    @Override
    public Step.Ready restore(State state) {
        List<String> features = state.texts("features");
        List<String> classes = state.texts("classes");
        double[] means = state.doubles("means");
        int[] seen = state.ints("seen");
        if (means.length != features.size() || IntStream.of(seen).anyMatch(c -> c < 0 || c >= classes.size())) {
            throw new BadInputException("the trained state contradicts itself; train the model again");
        }
        Columns columns = new Columns(features, input);
        TrainedClassifier trained =
                seen.length == 1 ? any -> new double[] {1} : classifier.restore(state.state("classifier"), context);
        return new Step.Ready(
                new Schema.Decisions(classes),
                Duration.ZERO,
                findings(trained, features),
                (origin, next) -> delivery -> {
                    FeatureVector vector = delivery.first(FeatureVector.class);
                    double[] own = trained.scores(CleanExamples.filled(columns.of(vector), means));
                    double[] scores = new double[classes.size()];
                    for (int c = 0; c < seen.length; c++) {
                        scores[seen[c]] = own[c];
                    }
                    next.accept(Decision.best(vector.span(), classes, scores));
                });
    }

    private static Findings findings(TrainedClassifier trained, List<String> features) {
        Map<String, Double> importances = new LinkedHashMap<>();
        trained.importances().ifPresent(values -> {
            for (int f = 0; f < values.length; f++) {
                importances.put(features.get(f), values[f]);
            }
        });
        return new Findings(trained.outOfBagError(), importances);
    }
}
