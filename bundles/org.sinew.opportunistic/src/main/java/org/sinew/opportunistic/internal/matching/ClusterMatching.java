package org.sinew.opportunistic.internal.matching;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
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
import org.sinew.api.newcomer.Observation;
import org.sinew.api.newcomer.Outcome;
import org.sinew.api.newcomer.Teacher;

/** The default strategy. docs/newcomers.md explains it, and how its constants were chosen. */
@Component
@Describe(
        id = "cluster-matching",
        name = "Cluster matching",
        help = "Clusters the windows of the old and new sensors, matches clusters to activities whatever their sizes,"
                + " and corrects the model by what that teaches.",
        parameters = ClusterMatching.Parameters.class)
public final class ClusterMatching implements NewcomerStrategy {
    /** Added to a student's scores. With the weight below, it lets a sure student overturn almost any decision. */
    private static final double STUDENT_FLOOR = 0.1;

    private static final double STUDENT_WEIGHT = 3;

    /** With this many windows of a class, a student has half a say on it. */
    private static final double HALF_SAY = 4;

    /**
     * The share of the classes that students must have met to speak at full weight. Below it their weight falls fast.
     */
    private static final double FULL_COVERAGE = 0.85;

    private static final double FALL = 6;

    public record Parameters(
            @Parameter(help = "What is computed from each sensor's windows.", byDefault = "vargas")
            List<Part<FeatureExtractor>> features,

            @Parameter(help = "What learns from the matched clusters.", byDefault = "extra-trees")
            Part<Classifier> classifier,

            @Parameter(
                    help = "How strongly distinct clusters are taken for distinct activities, as log odds. ",
                    byDefault = "4.5",
                    min = 0,
                    max = 10)
            double exclusion) {}

    @Override
    public Outcome learn(Lesson lesson, Context context) {
        Parameters given = context.parameters(Parameters.class);
        List<Observation> observations = lesson.observations();
        List<String> classes = lesson.teacher().classes();
        View fresh = new View(given.features(), List.of(lesson.newcomer()));
        View old = new View(given.features(), lesson.teacher().sensors());
        if (fresh.names().isEmpty()) {
            return new Outcome.Declined("none of the features applies to its channels");
        }
        double[][] freshRows = fresh.of(observations);
        double[][] oldRows = old.of(observations);
        double[][] scores = observations.stream()
                .map(one -> one.decision().orElseThrow().scores())
                .toArray(double[][]::new);
        int[] answers = observations.stream()
                .mapToInt(one -> one.label().orElse(ClassMatcher.UNANSWERED))
                .toArray();
        AverageLinkage tree = new AverageLinkage(Separation.of(oldRows, freshRows, scores, context.seed()));
        int[] labels = new ClassMatcher(scores, answers, given.exclusion(), context.seed()).labels(tree);
        long seen = IntStream.of(labels).distinct().count();
        if (seen < 2) {
            return new Outcome.Declined("too little data: it has been seen in one activity only");
        }
        double[][] bothRows = new double[labels.length][];
        Arrays.setAll(bothRows, i -> joined(oldRows[i], freshRows[i]));
        long corrected = IntStream.range(0, labels.length)
                .filter(i -> labels[i] != ClassMatcher.best(scores[i]))
                .count();
        return new Outcome.Learned(
                State.builder()
                        .state("alone", Student.train(given.classifier(), fresh.names(), classes, freshRows, labels))
                        .state(
                                "together",
                                Student.train(given.classifier(), joined(old, fresh), classes, bothRows, labels))
                        .build(),
                "it learned " + seen + " of " + classes.size() + " activities, and relabelled " + corrected + " of "
                        + labels.length + " windows");
    }

    @Override
    public Graft restore(State state, Sensor newcomer, Teacher teacher, Context context) {
        Parameters given = context.parameters(Parameters.class);
        View fresh = new View(given.features(), List.of(newcomer));
        View old = new View(given.features(), teacher.sensors());
        int classes = teacher.classes().size();
        Student alone = Student.restore(state.state("alone"), given.classifier(), fresh.names(), classes);
        Student together = Student.restore(state.state("together"), given.classifier(), joined(old, fresh), classes);
        return observation -> {
            double[] row = fresh.of(observation);
            double[] own = alone.scores(row);
            if (observation.decision().isEmpty()) {
                return Optional.of(own);
            } else if (old.isWholeIn(observation)) {
                double[] both = together.scores(joined(old.of(observation), row));
                Arrays.setAll(own, c -> (own[c] + both[c]) / 2);
            }
            return Optional.of(corrected(observation.decision().get().scores(), own, alone::count));
        };
    }

    /**
     * The students never speak against a class that they have not met. They speak softly if they are unsure, or have
     * met few classes: the matching then had more free classes to go wrong with.
     */
    static double[] corrected(double[] taught, double[] own, IntUnaryOperator counts) {
        double top = own[ClassMatcher.best(own)];
        double coverage = IntStream.range(0, own.length)
                .map(counts)
                .mapToDouble(count -> count / (count + HALF_SAY / 2))
                .average()
                .orElseThrow();
        double weight = STUDENT_WEIGHT * Math.sqrt(top) * StrictMath.pow(Math.min(1, coverage / FULL_COVERAGE), FALL);
        double[] scores = new double[taught.length];
        Arrays.setAll(scores, c -> {
            double say = counts.applyAsInt(c) / (counts.applyAsInt(c) + HALF_SAY);
            return (taught[c] + ClassMatcher.TEACHER_FLOOR)
                    * StrictMath.pow((own[c] + STUDENT_FLOOR) / (top + STUDENT_FLOOR), weight * say);
        });
        double sum = DoubleStream.of(scores).sum();
        return DoubleStream.of(scores).map(score -> score / sum).toArray();
    }

    private static double[] joined(double[] first, double[] second) {
        return DoubleStream.concat(DoubleStream.of(first), DoubleStream.of(second))
                .toArray();
    }

    private static List<String> joined(View first, View second) {
        return Stream.concat(first.names().stream(), second.names().stream()).toList();
    }
}
