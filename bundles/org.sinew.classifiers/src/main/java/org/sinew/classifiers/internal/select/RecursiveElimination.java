package org.sinew.classifiers.internal.select;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.Part;
import org.sinew.api.decision.Classifier;
import org.sinew.api.feature.Examples;
import org.sinew.api.feature.FeatureSelector;

/** Vargas 2018, sections 4.3.4 and 5.1. */
@Component
@Describe(
        id = "recursive-elimination",
        name = "Recursive elimination",
        help =
                "Trains a forest, drops the features that matter least to it, and does so again until few enough are left.",
        parameters = RecursiveElimination.Parameters.class)
public final class RecursiveElimination implements FeatureSelector {
    public record Parameters(
            @Parameter(help = Quota.HELP, byDefault = "0.2", min = 1e-6)
            double keep,

            @Parameter(
                    help = "The share of the remaining features that one round drops.",
                    byDefault = "0.5",
                    min = 0.01,
                    max = 1)
            double step,

            @Parameter(help = "What tells the importances.", byDefault = "random-forest")
            Part<Classifier> judge) {}

    @Override
    public int[] select(Examples examples, Context context) {
        Parameters given = context.parameters(Parameters.class);
        int wanted = Quota.of(given.keep(), examples.features().size());
        int[] kept = IntStream.range(0, examples.features().size()).toArray();
        while (kept.length > wanted && examples.classes().size() > 1) {
            int[] now = kept;
            double[] importances = importances(given.judge(), only(examples, now));
            kept = IntStream.range(0, now.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(place -> -importances[place]))
                    .limit(Math.max(wanted, now.length - (long) Math.ceil(given.step() * now.length)))
                    .mapToInt(place -> now[place])
                    .sorted()
                    .toArray();
        }
        return kept;
    }

    private static double[] importances(Part<Classifier> judge, Examples examples) {
        Classifier classifier = judge.component();
        return classifier
                .restore(classifier.train(examples, judge.context()), judge.context())
                .importances()
                .orElseThrow(() ->
                        new BadInputException("its judge does not tell importances; use random-forest or extra-trees"));
    }

    private static Examples only(Examples examples, int[] features) {
        if (features.length == examples.features().size()) {
            return examples;
        }
        double[][] rows = new double[examples.size()][features.length];
        for (int r = 0; r < rows.length; r++) {
            double[] whole = examples.rows()[r];
            Arrays.setAll(rows[r], f -> whole[features[f]]);
        }
        return new Examples(
                IntStream.of(features).mapToObj(examples.features()::get).toList(),
                examples.classes(),
                rows,
                examples.labels());
    }
}
