package org.sinew.opportunistic.internal.bannach;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.sinew.api.Context;
import org.sinew.api.Part;
import org.sinew.api.State;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Sensor;
import org.sinew.api.decision.Classifier;
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.api.newcomer.Graft;
import org.sinew.api.newcomer.Lesson;
import org.sinew.api.newcomer.Outcome;
import org.sinew.api.newcomer.Teacher;
import org.sinew.opportunistic.internal.bannach.method.Adaptation;
import org.sinew.opportunistic.internal.bannach.method.Bagging;
import org.sinew.opportunistic.internal.bannach.method.Extension;
import org.sinew.opportunistic.internal.bannach.method.FaultReduction;
import org.sinew.opportunistic.internal.bannach.method.Policy;
import org.sinew.opportunistic.internal.bannach.method.Regions;
import org.sinew.opportunistic.internal.bannach.method.Sample;
import org.sinew.opportunistic.internal.bannach.method.Shares;
import org.sinew.opportunistic.internal.bannach.method.Solution;
import org.sinew.opportunistic.internal.bannach.method.Stored;
import org.sinew.opportunistic.internal.bannach.method.Subtree;
import org.sinew.opportunistic.internal.bannach.method.Tree;
import org.sinew.opportunistic.internal.bannach.method.Trees;

/** What label inferring and the similarity search share: all but the way in which clusters get their labels. */
final class TreeExtension {

    /** A second class with this share of the best one's score is a rival, and its windows get regions of their own. */
    private static final double RIVAL = 1.0 / 3;

    private static final int SMALLEST_REGION = 5;

    /** The new class's part in the scores: enough to outweigh any of the teacher's. */
    private static final double OVERRULING = 2.0 / 3;

    private final Settings settings;
    private final Context context;
    private final LessonRows rows;
    private final Regions regions;

    /** The parameters that both strategies have. */
    interface Settings {
        List<Part<FeatureExtractor>> features();

        Part<Classifier> tree();

        double bagging();

        int preLabels();

        int faultReduction();

        Policy policy();
    }

    private record Candidate(int feature, Solution solution) {}

    private TreeExtension(Lesson lesson, Settings settings, Context context) {
        this.settings = settings;
        this.context = context;
        rows = LessonRows.of(lesson, List.of(lesson.newcomer()), settings.features(), context.seed());
        // A model keeps no training data, so its scores stand in for the labels, and a tree on them for the model.
        double[][] scores = rows.scores();
        Tree tree = new Trees(settings.tree())
                .grow(scores, Stream.of(scores).mapToInt(TreeExtension::dispute).toArray());
        regions = new Regions(tree.coarsened(scores, SMALLEST_REGION), scores, scores);
    }

    static Outcome learn(Lesson lesson, Settings settings, Context context) {
        return lesson.observations().isEmpty()
                ? new Outcome.Declined("there are no windows to learn from")
                : new TreeExtension(lesson, settings, context).choose();
    }

    /** One number for the best class and its rival, if it has one. */
    private static int dispute(double[] scores) {
        int best = Shares.best(scores);
        double[] others = scores.clone();
        others[best] = 0;
        int second = Shares.best(others);
        return best * scores.length + (others[second] >= RIVAL * scores[best] ? second : best);
    }

    private Outcome choose() {
        List<Candidate> candidates = candidates();
        if (candidates.isEmpty()) {
            return new Outcome.Declined("no plausible labelling of its clusters promises a gain");
        }
        FaultReduction check = new FaultReduction(regions, settings.faultReduction());
        boolean tested = false;
        for (Candidate candidate : candidates) {
            Sample sample = rows.with(candidate.feature());
            Extension extension = settings.bagging() > 0
                    ? Bagging.of(
                                    adaptation(candidate.feature()),
                                    sample.withFirstAnswers(settings.preLabels()),
                                    context.seed())
                            .merged(settings.bagging())
                    : candidate.solution().extension();
            if (extension.changes(regions) > 0) {
                tested = true;
                if (check.passes(extension, sample.withoutFirstAnswers(settings.preLabels()))) {
                    return learned(candidate.feature(), extension);
                }
            }
        }
        return new Outcome.Declined(
                tested
                        ? "the user's answers speak against each of the best solutions"
                        : "the labels of its clusters change too much from one sample of the windows to another");
    }

    /** All the scores together weigh as much as the new feature, or the clusters would only repeat the decisions. */
    private Adaptation adaptation(int feature) {
        double old = IntStream.range(0, regions.classes())
                .mapToDouble(label -> variance(rows.scores(), label))
                .sum();
        double added = variance(rows.values(), feature);
        return new Adaptation(regions, settings.policy(), old > 0 && added > 0 ? Math.sqrt(old / added) : 1);
    }

    private static double variance(double[][] table, int column) {
        return StatUtils.populationVariance(
                Stream.of(table).mapToDouble(row -> row[column]).toArray());
    }

    /** The gain chooses among features as among levels (section 5.5.4). Bagging finds its own levels. */
    private List<Candidate> candidates() {
        int features = rows.features().names().size();
        Map<Integer, List<Solution>> solutions = new ConcurrentSkipListMap<>();
        context.forEach(
                features,
                f -> solutions.put(f, adaptation(f).solutions(rows.with(f).withFirstAnswers(settings.preLabels()))));
        int each = settings.bagging() > 0 ? 1 : FaultReduction.CANDIDATES;
        return solutions.entrySet().stream()
                .flatMap(found ->
                        found.getValue().stream().limit(each).map(solution -> new Candidate(found.getKey(), solution)))
                .sorted(Comparator.comparing(Candidate::solution, Solution.BEST_FIRST))
                .limit(FaultReduction.CANDIDATES)
                .toList();
    }

    private Outcome learned(int feature, Extension extension) {
        State state = State.builder()
                .state("features", rows.features().state())
                .ints("feature", feature)
                .state("tree", regions.tree().state())
                .ints(
                        "classes",
                        IntStream.range(0, regions.count()).map(regions::label).toArray())
                .states(
                        "subtrees",
                        extension.subtrees().stream().map(Subtree::state).toList())
                .build();
        return new Outcome.Learned(
                state,
                rows.features().names().get(feature) + " refines " + extension.changes(regions) + " of the model's "
                        + regions.count() + " regions");
    }

    static Graft restore(State state, Sensor newcomer, Teacher teacher, Settings settings) {
        int classes = teacher.classes().size();
        ScaledFeatures features = ScaledFeatures.read(state.state("features"), settings.features(), List.of(newcomer));
        int feature = Stored.labels(state, "feature", 1, features.names().size())[0];
        Tree tree = Tree.read(state.state("tree"), classes);
        int[] before = Stored.labels(state, "classes", tree.leaves(), classes);
        List<Subtree> subtrees = state.states("subtrees").stream()
                .map(stored -> Subtree.read(stored, classes))
                .toList();
        Stored.require(subtrees.size() == tree.leaves(), "subtrees");
        return observation -> observation.decision().map(Decision::scores).map(scores -> {
            int region = tree.leafOf(scores);
            int label = subtrees.get(region).decide(features.of(observation)[feature]);
            return label == before[region] ? scores.clone() : overruled(scores, label);
        });
    }

    private static double[] overruled(double[] scores, int label) {
        double[] mixed =
                DoubleStream.of(scores).map(score -> (1 - OVERRULING) * score).toArray();
        mixed[label] += OVERRULING;
        return mixed;
    }
}
