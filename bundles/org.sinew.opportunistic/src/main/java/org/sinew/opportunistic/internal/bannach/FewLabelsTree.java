package org.sinew.opportunistic.internal.bannach;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.Part;
import org.sinew.api.State;
import org.sinew.api.data.Sensor;
import org.sinew.api.decision.Classifier;
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.api.newcomer.Graft;
import org.sinew.api.newcomer.Lesson;
import org.sinew.api.newcomer.NewcomerStrategy;
import org.sinew.api.newcomer.Outcome;
import org.sinew.api.newcomer.Teacher;
import org.sinew.opportunistic.internal.bannach.method.Regions;
import org.sinew.opportunistic.internal.bannach.method.Stored;
import org.sinew.opportunistic.internal.bannach.method.Tree;
import org.sinew.opportunistic.internal.bannach.method.Trees;

/** The supervised baseline of Bannach 2015, section 7.5.2. */
@Component
@Describe(
        id = "few-labels-tree",
        name = "Tree on a few labels",
        help = "A baseline: a decision tree on the few labelled windows alone.",
        parameters = FewLabelsTree.Parameters.class)
public final class FewLabelsTree implements NewcomerStrategy {

    public record Parameters(
            @Parameter(help = Help.ALL_FEATURES, byDefault = "mean,variance")
            List<Part<FeatureExtractor>> features,

            @Parameter(help = Help.TREE, byDefault = "c45") Part<Classifier> tree,

            @Parameter(help = Help.LABELS, byDefault = "64", min = 0)
            int labels) {}

    @Override
    public Outcome learn(Lesson lesson, Context context) {
        Parameters given = context.parameters(Parameters.class);
        LessonRows all = LessonRows.of(
                lesson, ScaledFeatures.together(lesson.teacher(), lesson.newcomer()), given.features(), context.seed());
        LessonRows.FewLabels labels = all.labels(given.labels());
        return labels.objection().orElseGet(() -> {
            double[][] rows = Arrays.copyOf(all.values(), labels.classes().length);
            Tree tree = new Trees(given.tree()).grow(rows, labels.classes());
            double[][] shares = Regions.of(
                            tree,
                            rows,
                            labels.classes(),
                            lesson.teacher().classes().size())
                    .shares();
            State state = State.builder()
                    .state("features", all.features().state())
                    .state("tree", tree.state())
                    .doubles(
                            "shares",
                            Stream.of(shares).flatMapToDouble(DoubleStream::of).toArray())
                    .build();
            return new Outcome.Learned(state, "a tree of " + tree.leaves() + " leaves on " + labels.origin());
        });
    }

    @Override
    public Graft restore(State state, Sensor newcomer, Teacher teacher, Context context) {
        int classes = teacher.classes().size();
        ScaledFeatures features = ScaledFeatures.read(
                state.state("features"),
                context.parameters(Parameters.class).features(),
                ScaledFeatures.together(teacher, newcomer));
        Tree tree = Tree.read(state.state("tree"), features.names().size());
        double[] all = Stored.finite(state, "shares", tree.leaves() * classes);
        List<double[]> shares = IntStream.range(0, tree.leaves())
                .mapToObj(leaf -> Arrays.copyOfRange(all, leaf * classes, (leaf + 1) * classes))
                .toList();
        Stored.require(
                DoubleStream.of(all).allMatch(share -> share >= 0)
                        && shares.stream()
                                .allMatch(leaf -> Math.abs(DoubleStream.of(leaf).sum() - 1) < 1e-6),
                "shares");
        return observation -> observation
                .decision()
                .map(present ->
                        shares.get(tree.leafOf(features.of(observation))).clone());
    }
}
