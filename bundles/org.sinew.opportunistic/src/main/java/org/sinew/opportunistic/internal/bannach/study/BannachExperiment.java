package org.sinew.opportunistic.internal.bannach.study;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Durations;
import org.sinew.api.Parameter;
import org.sinew.api.Part;
import org.sinew.api.decision.Classifier;
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.engine.DataSet;
import org.sinew.engine.Experiment;
import org.sinew.engine.Report;
import org.sinew.engine.Sinew;
import org.sinew.opportunistic.internal.bannach.method.Trees;

/** Bannach 2015, section 5.4. */
@Component
@Describe(
        id = "bannach",
        name = "Bannach's integration of a new feature",
        help =
                "Without DATA, runs Bannach's two synthetic series. With DATA, extends a tree on one feature by a second, for many pairs, and sums the good and the harm that each method does.",
        parameters = BannachExperiment.Parameters.class)
public final class BannachExperiment implements Experiment {

    public record Parameters(
            @Parameter(
                    help = "Without DATA: the runs at each point of a series.",
                    byDefault = "100",
                    min = 1,
                    max = 10_000)
            int runs,

            @Parameter(
                    help = "With DATA: how many pairs of features are drawn, each with a split of its own.",
                    byDefault = "1000",
                    min = 1,
                    max = 1_000_000)
            int pairs,

            @Parameter(
                    help = "With DATA: bouts are cut into equal instances of about this length.",
                    byDefault = "5s",
                    min = 0.1,
                    max = 86_400)
            Duration window,

            @Parameter(help = "With DATA: the features of each channel.", byDefault = "mean,variance")
            List<Part<FeatureExtractor>> features,

            @Parameter(help = "The classifier that grows decision trees.", byDefault = "c45")
            Part<Classifier> tree) {}

    @Override
    public Report run(Sinew sinew, Context context) {
        Parameters given = context.parameters(Parameters.class);
        return SeriesStudy.run(new Trees(given.tree()), given.runs(), context);
    }

    @Override
    public Report run(Sinew sinew, DataSet data, Context context) {
        Parameters given = context.parameters(Parameters.class);
        Map<String, List<Instance>> instances = InstanceCutter.cut(data, given.features(), given.window());
        List<Subject> subjects = instances.values().stream()
                .map(Subject::new)
                .filter(Subject::suffices)
                .toList();
        String needs = Subject.FEWEST_INSTANCES + " labelled instances, two activities and two features that vary";
        if (subjects.isEmpty()) {
            throw new BadInputException(
                    "no subject in " + data.name() + " has " + needs + "; a shorter --window gives more instances");
        }
        Trees trees = new Trees(given.tree());
        long[] seeds = new SplittableRandom(context.seed()).longs(given.pairs()).toArray();
        Contest contest = new Contest(
                Stream.concat(Stream.of(Contender.OLD), Contender.ON_RECORDINGS.stream())
                        .toList(),
                given.pairs(),
                pair -> subjects.get(pair % subjects.size()).draw(trees, seeds[pair]),
                context,
                Contest.counter(context, given.pairs()));
        List<String> notes = new ArrayList<>(List.of(
                "Cases: " + given.pairs()
                        + ". Each takes two features of one subject at random, trains a tree on the first, and adds the second. Half of the instances train, a quarter adapt and a quarter test.",
                "Subjects: " + subjects.size() + ", with "
                        + subjects.stream().mapToInt(Subject::size).sum() + " instances of about "
                        + Durations.seconds(given.window().toNanos()) + " s. The null class is left out.",
                "Bagging, fault reduction and pre-labelling are added to the similarity search."));
        if (subjects.size() < instances.size()) {
            notes.add("Subjects left out: " + (instances.size() - subjects.size()) + ". Each needs " + needs + ".");
        }
        return PairStudy.report(contest, notes);
    }
}
