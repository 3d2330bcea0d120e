package org.sinew.opportunistic.internal.study;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Durations;
import org.sinew.api.Parameter;
import org.sinew.engine.DataSet;
import org.sinew.engine.Experiment;
import org.sinew.engine.NewcomerOptions;
import org.sinew.engine.Report;
import org.sinew.engine.Sinew;
import org.sinew.model.Chain;
import org.sinew.model.Chains;

/** What a second sensor earns a model of one, for each held-out subject and each ordered pair of sensors. */
@Component
@Describe(
        id = "newcomer",
        name = "What a new sensor earns",
        help = "Adds a second sensor to a forest on one, without labels, for each subject and pair of sensors.",
        parameters = NewcomerStudy.Parameters.class)
public final class NewcomerStudy implements Experiment {
    public record Parameters(
            @Parameter(
                    help = "The most questions for each new sensor; the data's labels answer them.",
                    byDefault = "0",
                    min = 0,
                    max = 500)
            int labels,

            @Parameter(
                    help = "While adapting, leave out a quarter of the activities, and thin the others up to tenfold.",
                    byDefault = "false")
            boolean skew,

            @Parameter(help = "The newcomer strategy.", byDefault = "cluster-matching")
            String strategy,

            @Parameter(help = "The length of a window.", byDefault = "5s", min = 0.001, max = 86400)
            Duration window,

            @Parameter(help = "The share of a window that the next one repeats.", byDefault = "0", min = 0, max = 0.9)
            double overlap) {}

    @Override
    public Report run(Sinew sinew, DataSet data, Context context) {
        Parameters given = context.parameters(Parameters.class);
        List<Clip> clips = Clipper.cut(data, given.window(), given.overlap());
        List<String> sensors = clips.stream()
                .flatMap(clip -> clip.tracks().keySet().stream())
                .distinct()
                .toList();
        int labelled = clips.size();
        clips.removeIf(clip -> clip.tracks().size() < sensors.size());
        List<String> subjects = clips.stream().map(Clip::subject).distinct().toList();
        if (sensors.size() < 2 || subjects.size() < 2) {
            throw new BadInputException(
                    "the study needs labelled windows of two or more subjects who all wear the same two or more sensors, but "
                            + data.name() + " has " + sensors.size() + " sensors and " + subjects.size()
                            + " such subjects");
        }
        Sinew quiet = sinew.withMonitor(context::warn);
        Chain chain = Chains.with(
                sinew.preset("forest"),
                "window.length=" + Durations.seconds(given.window().toNanos()));
        NewcomerOptions options =
                NewcomerOptions.DEFAULT.withStrategy(given.strategy(), Map.of()).withQuestions(given.labels());
        List<List<Case>> cases = new ArrayList<>(Collections.nCopies(subjects.size() * sensors.size(), List.of()));
        AtomicInteger done = new AtomicInteger();
        context.forEach(cases.size(), slot -> {
            String subject = subjects.get(slot / sensors.size());
            String old = sensors.get(slot % sensors.size());
            Map<Boolean, List<Clip>> own = clips.stream()
                    .collect(Collectors.partitioningBy(clip -> clip.subject().equals(subject)));
            Halves wearer = Halves.of(requireNonNull(own.get(true)), given.window());
            if (wearer.adapting().stream().map(Clip::label).distinct().count() < 2
                    || wearer.testing().isEmpty()) {
                context.warn("subject " + subject + " is left out, with too few windows of two activities");
            } else {
                Pupillage pupillage = new Pupillage(quiet, chain, options, old, requireNonNull(own.get(false)));
                cases.set(
                        slot,
                        cases(
                                pupillage,
                                wearer,
                                old,
                                sensors,
                                given.skew(),
                                new SplittableRandom(context.seed() + slot)));
            }
            context.progress((double) done.incrementAndGet() / cases.size());
        });
        List<Case> all = cases.stream().flatMap(List::stream).toList();
        if (all.isEmpty()) {
            throw new BadInputException("no subject in " + data.name() + " has enough windows of two activities");
        }
        return NewcomerReport.of(all, given, labelled - clips.size());
    }

    private static List<Case> cases(
            Pupillage pupillage,
            Halves wearer,
            String old,
            List<String> sensors,
            boolean skew,
            SplittableRandom seeds) {
        Supplier<Halves> drawn = () -> skew ? wearer.skewed(seeds.nextLong()) : wearer;
        double before = pupillage.accuracy(wearer);
        Halves forControls = drawn.get();
        double copy = pupillage.addingCopy(forControls, before).gain();
        double noise =
                pupillage.addingNoise(forControls, before, seeds.nextLong()).gain();
        return sensors.stream()
                .filter(sensor -> !sensor.equals(old))
                .map(sensor -> new Case(
                        wearer.testing().get(0).subject(),
                        old,
                        sensor,
                        pupillage.adding(sensor, drawn.get(), before),
                        copy,
                        noise,
                        pupillage.ceiling(sensor, wearer) - before))
                .toList();
    }

    /** One subject and pair of sensors. The numbers are gains in accuracy. */
    record Case(
            String subject,
            String old,
            String added,
            Pupillage.Result result,
            double withCopy,
            double withNoise,
            double ceiling) {}
}
