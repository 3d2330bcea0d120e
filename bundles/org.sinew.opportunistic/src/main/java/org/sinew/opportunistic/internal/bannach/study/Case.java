package org.sinew.opportunistic.internal.bannach.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.sinew.opportunistic.internal.bannach.method.Adaptation;
import org.sinew.opportunistic.internal.bannach.method.Bagging;
import org.sinew.opportunistic.internal.bannach.method.Extension;
import org.sinew.opportunistic.internal.bannach.method.FaultReduction;
import org.sinew.opportunistic.internal.bannach.method.Mixture;
import org.sinew.opportunistic.internal.bannach.method.Policy;
import org.sinew.opportunistic.internal.bannach.method.Regions;
import org.sinew.opportunistic.internal.bannach.method.Sample;
import org.sinew.opportunistic.internal.bannach.method.Shares;
import org.sinew.opportunistic.internal.bannach.method.Solution;
import org.sinew.opportunistic.internal.bannach.method.Tree;
import org.sinew.opportunistic.internal.bannach.method.Trees;

/** One step from one feature to two (section 5.4.3): the old tree, rows to adapt on, and rows to test on. */
final class Case {

    private static final int[] LEAF_SIZES = {2, 4, 8, 16, 32};
    private static final int FOLDS = 5;

    private final Trees trees;
    private final Sample training;
    private final Sample adapting;
    private final Sample test;
    private final int classes;
    private final long seed;
    private final Regions regions;
    private final Map<Run, List<Solution>> solved = new HashMap<>();
    private final Map<Policy, Bagging> bagged = new HashMap<>();

    /**
     * How a method did.
     *
     * @param labels how many of the adapting rows' labels it was told
     */
    record Result(double accuracy, int labels) {}

    private record Run(Policy policy, int preLabels) {}

    /** Each sample has all its answers, and is in random order. A method sees only those that it is entitled to. */
    Case(Trees trees, Sample training, Sample adapting, Sample test, int classes, long seed) {
        this.trees = trees;
        this.training = training;
        this.adapting = adapting;
        this.test = test;
        this.classes = classes;
        this.seed = seed;
        regions = supervised(training.old());
    }

    /** The old tree. */
    Result before() {
        return score(row -> regions.decide(test.old()[row]), 0);
    }

    /** A tree that was trained on both features. */
    Result ceiling() {
        return scoreJoined(supervised(training.joined())::decide, training.size());
    }

    /** With pre-labelling and fault reduction, unless their numbers are 0. */
    Result adapted(Policy policy, int preLabels, int disagreements) {
        List<Solution> solutions = solved.computeIfAbsent(
                new Run(policy, preLabels),
                run -> new Adaptation(regions, policy).solutions(adapting.withFirstAnswers(preLabels)));
        FaultReduction check = new FaultReduction(regions, disagreements);
        Sample others = adapting.withoutFirstAnswers(preLabels);
        // All candidates run side by side, so all their questions count.
        List<Extension> survivors = solutions.stream()
                .limit(FaultReduction.CANDIDATES)
                .map(Solution::extension)
                .filter(extension -> check.passes(extension, others))
                .toList();
        return score(
                survivors.isEmpty() ? Extension.none(regions) : survivors.get(0),
                Math.min(preLabels, adapting.size()) + check.answersUsed());
    }

    Result bagged(Policy policy, double threshold) {
        Bagging bagging = bagged.computeIfAbsent(
                policy, any -> Bagging.of(new Adaptation(regions, policy), adapting.withFirstAnswers(0), seed));
        return score(bagging.merged(threshold), 0);
    }

    Result fewLabelsTree(int labels) {
        Sample few = adapting.select(adapting.answered().limit(labels).toArray());
        double[][] rows = few.joined();
        return scoreJoined(
                Regions.of(trees.grow(rows, few.answers()), rows, few.answers(), classes)::decide, few.size());
    }

    Result mixture(int labels) {
        Mixture mixture =
                Mixture.fit(adapting.joined(), adapting.withFirstAnswers(labels).answers(), classes);
        return scoreJoined(row -> Shares.best(mixture.scores(row)), Math.min(labels, adapting.size()));
    }

    private Result score(Extension extension, int labels) {
        return score(row -> extension.decide(regions.tree(), test.old()[row], test.added()[row]), labels);
    }

    private Result score(IntUnaryOperator decisionOfRow, int labels) {
        long right = IntStream.range(0, test.size())
                .filter(row -> decisionOfRow.applyAsInt(row) == test.answers()[row])
                .count();
        return new Result((double) right / test.size(), labels);
    }

    private Result scoreJoined(ToIntFunction<double[]> classifier, int labels) {
        double[][] rows = test.joined();
        return score(row -> classifier.applyAsInt(rows[row]), labels);
    }

    /** With the size of leaf that does best in a cross-validation on the training rows, and the largest of equals. */
    private Regions supervised(double[][] rows) {
        int[] labels = training.answers();
        int[] right = new int[LEAF_SIZES.length];
        for (int fold = 0; fold < FOLDS; fold++) {
            int held = fold;
            int[] kept = IntStream.range(0, rows.length)
                    .filter(row -> row % FOLDS != held)
                    .toArray();
            double[][] keptRows = IntStream.of(kept).mapToObj(row -> rows[row]).toArray(double[][]::new);
            int[] keptLabels = IntStream.of(kept).map(row -> labels[row]).toArray();
            Tree tree = trees.grow(keptRows, keptLabels);
            for (int size = 0; size < LEAF_SIZES.length; size++) {
                Regions tried = Regions.of(tree.coarsened(keptRows, LEAF_SIZES[size]), keptRows, keptLabels, classes);
                for (int row = held; row < rows.length; row += FOLDS) {
                    right[size] += tried.decide(rows[row]) == labels[row] ? 1 : 0;
                }
            }
        }
        int best = IntStream.range(0, right.length)
                .reduce((a, b) -> right[b] >= right[a] ? b : a)
                .orElseThrow();
        return Regions.of(trees.grow(rows, labels).coarsened(rows, LEAF_SIZES[best]), rows, labels, classes);
    }
}
