package org.sinew.fusion.internal.weighted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.Part;
import org.sinew.api.State;
import org.sinew.api.decision.Classifier;
import org.sinew.api.decision.TrainedClassifier;
import org.sinew.api.feature.Examples;

/** The activity and sensor levels of the HWC and the SWNC. */
@Component
@Describe(
        id = "one-vs-rest",
        name = "Weighted one-versus-rest",
        help =
                "Baños's sensor classifier: a base classifier for each activity, trained on half the windows and weighted on the other half.",
        parameters = OneVersusRest.Parameters.class)
public final class OneVersusRest implements Classifier {
    private static final int FEW_WINDOWS = 8;
    private static final List<String> SIDES = List.of("rest", "one");

    public record Parameters(
            @Parameter(help = "The classifier that tells one activity from the rest.", byDefault = "knn")
            Part<Classifier> base,

            @Parameter(help = "Whether a yes and a no have one weight or two.", byDefault = "insertion-rejection")
            Weighting weighting,

            @Parameter(
                    help = "How many features each base classifier keeps, by ROC ranking; all if not given.",
                    min = 1)
            OptionalInt features) {}

    @Override
    public State train(Examples examples, Context context) {
        return fit(examples, Map.of(), context);
    }

    /** Section 3.4.6: only a new activity's base classifier is trained. The others are merely weighed again. */
    @Override
    public State update(State earlier, List<String> earlierClasses, Examples examples, Context context) {
        Map<String, State> kept = new HashMap<>();
        for (int n = 0; n < earlierClasses.size(); n++) {
            kept.put(earlierClasses.get(n), earlier.states("bases").get(n));
        }
        return fit(examples, kept, context);
    }

    private static State fit(Examples examples, Map<String, State> kept, Context context) {
        Parameters given = context.parameters(Parameters.class);
        boolean[] forWeights = secondHalf(examples, context.seed());
        int[] first =
                IntStream.range(0, examples.size()).filter(r -> !forWeights[r]).toArray();
        int classes = examples.classes().size();
        if (examples.size() < FEW_WINDOWS * classes) {
            context.warn(
                    "it has under " + FEW_WINDOWS
                            + " windows of each activity, on average, to share between training and weighting; expect poor results");
        }
        State[] bases = new State[classes];
        context.forEach(
                classes,
                n -> bases[n] = Optional.ofNullable(kept.get(examples.classes().get(n)))
                        .orElseGet(() -> base(examples, first, n, given)));
        Function<double[], boolean[]> inserts =
                inserts(List.of(bases), given.base(), examples.features().size());
        int[] second =
                IntStream.range(0, examples.size()).filter(r -> forWeights[r]).toArray();
        boolean[][] inserted = new boolean[second.length][];
        context.forEach(second.length, i -> inserted[i] = inserts.apply(examples.rows()[second[i]]));
        Tally[] tallies = new Tally[classes];
        for (int n = 0; n < classes; n++) {
            tallies[n] = new Tally();
            for (int i = 0; i < second.length; i++) {
                tallies[n].add(examples.labels()[second[i]] == n, inserted[i][n]);
            }
        }
        double[] unified =
                Tally.shares(Stream.of(tallies).mapToDouble(Tally::accuracy).toArray());
        boolean one = given.weighting() == Weighting.UNIFIED;
        return State.builder()
                .ints("features", examples.features().size())
                .states("bases", List.of(bases))
                .doubles(
                        "alpha",
                        one
                                ? unified
                                : Stream.of(tallies)
                                        .mapToDouble(Tally::sensitivity)
                                        .toArray())
                .doubles(
                        "beta",
                        one
                                ? unified
                                : Stream.of(tallies)
                                        .mapToDouble(Tally::specificity)
                                        .toArray())
                .build();
    }

    /** Half of each class, drawn so that it does not depend on which other classes there are. */
    private static boolean[] secondHalf(Examples examples, long seed) {
        boolean[] second = new boolean[examples.size()];
        IntStream.range(0, examples.size())
                .boxed()
                .collect(Collectors.groupingBy(r -> examples.labels()[r], Collectors.toCollection(ArrayList::new)))
                .forEach((label, rows) -> {
                    Collections.shuffle(
                            rows,
                            new Random(seed + examples.classes().get(label).hashCode()));
                    rows.subList(0, rows.size() / 2).forEach(r -> second[r] = true);
                });
        return second;
    }

    private static State base(Examples examples, int[] chosen, int activity, Parameters given) {
        double[][] rows = IntStream.of(chosen).mapToObj(r -> examples.rows()[r]).toArray(double[][]::new);
        int[] labels = IntStream.of(chosen)
                .map(r -> examples.labels()[r] == activity ? 1 : 0)
                .toArray();
        int[] columns = given.features().isPresent()
                ? RocRanking.best(rows, labels, given.features().getAsInt())
                : IntStream.range(0, examples.features().size()).toArray();
        Examples binary = new Examples(
                IntStream.of(columns).mapToObj(examples.features()::get).toList(),
                SIDES,
                Stream.of(rows).map(row -> pick(row, columns)).toArray(double[][]::new),
                labels);
        return State.builder()
                .ints("columns", columns)
                .state(
                        "classifier",
                        given.base().component().train(binary, given.base().context()))
                .build();
    }

    /** Which base classifiers say yes. Those that look at the same columns are asked together. */
    private static Function<double[], boolean[]> inserts(List<State> bases, Part<Classifier> base, int features) {
        Map<List<Integer>, List<Integer>> byColumns = IntStream.range(0, bases.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        n -> IntStream.of(bases.get(n).ints("columns")).boxed().toList()));
        List<BiConsumer<double[], boolean[]>> groups = new ArrayList<>();
        for (List<Integer> members : byColumns.values()) {
            int[] columns = bases.get(members.get(0)).ints("columns");
            if (IntStream.of(columns).anyMatch(column -> column < 0 || column >= features)) {
                throw contradiction();
            }
            Function<double[], List<double[]>> together = base.component()
                    .restoreTogether(
                            members.stream()
                                    .map(n -> bases.get(n).state("classifier"))
                                    .toList(),
                            base.context());
            groups.add((row, inserted) -> {
                List<double[]> scores = together.apply(pick(row, columns));
                for (int m = 0; m < members.size(); m++) {
                    inserted[members.get(m)] = scores.get(m)[1] > 0.5;
                }
            });
        }
        return row -> {
            boolean[] inserted = new boolean[bases.size()];
            groups.forEach(group -> group.accept(row, inserted));
            return inserted;
        };
    }

    private static double[] pick(double[] row, int[] columns) {
        double[] picked = new double[columns.length];
        Arrays.setAll(picked, c -> row[columns[c]]);
        return picked;
    }

    static BadInputException contradiction() {
        return new BadInputException("the trained state contradicts itself; train the model again");
    }

    @Override
    public TrainedClassifier restore(State state, Context context) {
        Part<Classifier> base = context.parameters(Parameters.class).base();
        List<State> bases = state.states("bases");
        Function<double[], boolean[]> inserts = inserts(bases, base, state.integer("features"));
        double[] alpha = state.doubles("alpha");
        double[] beta = state.doubles("beta");
        if (alpha.length != bases.size() || beta.length != bases.size()) {
            throw contradiction();
        }
        return row -> asScores(outputs(inserts.apply(row), alpha, beta));
    }

    /** Eqs. 3.3 and 3.4, and 3.12 and 3.13: a yes counts for its own class, and a no for every other. */
    static double[] outputs(boolean[] inserted, double[] alpha, double[] beta) {
        double rejections = IntStream.range(0, beta.length)
                .filter(n -> !inserted[n])
                .mapToDouble(n -> beta[n])
                .sum();
        return IntStream.range(0, alpha.length)
                .mapToDouble(q -> rejections + (inserted[q] ? alpha[q] : -beta[q]))
                .toArray();
    }

    /**
     * Shifts the outputs and divides them by a constant, so that they sum to 1. Dividing by their sum instead would
     * weigh the sensors differently in each window, and change the winner of eq. 3.8.
     */
    static double[] asScores(double[] outputs) {
        double mean = DoubleStream.of(outputs).average().orElseThrow();
        return DoubleStream.of(outputs)
                .map(output -> Math.max(0, 1 + (output - mean) / 2) / outputs.length)
                .toArray();
    }
}
