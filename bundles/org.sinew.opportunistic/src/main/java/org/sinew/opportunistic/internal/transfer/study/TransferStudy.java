package org.sinew.opportunistic.internal.transfer.study;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.Part;
import org.sinew.api.data.Sensor;
import org.sinew.api.decision.Classifier;
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.engine.DataSet;
import org.sinew.engine.Experiment;
import org.sinew.engine.Report;
import org.sinew.engine.Sinew;
import org.sinew.opportunistic.internal.transfer.Match;
import org.sinew.opportunistic.internal.transfer.TemplateTransfer;
import org.sinew.opportunistic.internal.transfer.mapping.Identification;

/** Baños 2014, section 5.4, on any labelled data with two sensors or more. */
@Component
@Describe(
        id = "transfer",
        name = "Transfer between sensors",
        help =
                "Recovers known transformations with Baños's mapping and with Sinew's. With DATA, also transfers a recogniser between its sensors, by templates and by models.",
        parameters = TransferStudy.Parameters.class)
public final class TransferStudy implements Experiment {
    private static final String TITLE = "Transfer between sensors";

    public record Parameters(
            @Parameter(help = "The sensors, each paired with the next; by default all, in the data's order.")
            List<String> sensors,

            @Parameter(help = "Pair each sensor with every other.", byDefault = "false")
            boolean allPairs,

            @Parameter(
                    help = "The quantities to use. A sensor that has none of them keeps all its channels.",
                    byDefault = "acc")
            List<String> quantities,

            @Parameter(help = "The features of a gesture.", byDefault = "sub-windows")
            List<Part<FeatureExtractor>> features,

            @Parameter(help = "The classifier.", byDefault = "knn")
            Part<Classifier> classifier,

            @Parameter(help = "The folds of the second half.", byDefault = "5", min = 2, max = 20)
            int folds,

            @Parameter(help = Match.TAPS, byDefault = "10", min = 0, max = 20)
            int taps,

            @Parameter(help = Match.REACH, byDefault = "0.8s", min = 0, max = 10)
            Duration reach,

            @Parameter(
                    help = "The least confidence of a decision that labels a gesture.",
                    byDefault = TemplateTransfer.CONFIDENCE,
                    min = 0,
                    max = 1)
            double confidence) {

        Identification how(Identification.Form form) {
            return new Identification(form, taps, reach);
        }
    }

    private record Task(Sensor one, Sensor other, Division division) {}

    @Override
    public Report run(Sinew sinew, Context context) {
        Parameters given = context.parameters(Parameters.class);
        List<Report.Row> rows = KnownTransforms.rows(
                List.of(given.how(Identification.Form.PUBLISHED), given.how(Identification.Form.BLENDED)),
                context.seed());
        Report.Table table = new Report.Table(
                List.of("Transformation"),
                List.of(
                        new Report.Measure("Published", Report.Style.NUMBER),
                        new Report.Measure("Blended", Report.Style.NUMBER)),
                rows);
        double least = rows.stream()
                .flatMap(row -> row.values().stream())
                .min(Double::compare)
                .orElseThrow();
        return new Report(
                TITLE,
                List.of(),
                List.of(new Report.Section(
                        "Known transformations", KnownTransforms.description(), List.of(table), List.of())),
                Map.of("knownBestFit", least));
    }

    @Override
    public Report run(Sinew sinew, DataSet data, Context context) {
        Parameters given = context.parameters(Parameters.class);
        GestureCutter cutter = cut(data, given);
        List<Sensor> sensors = chosen(data, cutter.sensors(), given.sensors());
        Collection<Map<String, List<Gesture>>> subjects = cutter.gestures().values();
        boolean alone = Division.standAlone(subjects);
        List<Map<String, List<Gesture>>> wearers = alone ? List.copyOf(subjects) : List.of(Division.pooled(subjects));
        List<Task> tasks = tasks(sensors, wearers, given);
        if (tasks.isEmpty()) {
            throw new BadInputException(
                    data.name() + " has too few labelled gestures: two sensors must have seen the same "
                            + Division.FEWEST + " or more of each of two activities");
        }
        Results results = measure(tasks, given, context);

        Report known = run(sinew, context);
        List<Report.Section> sections = new ArrayList<>(known.sections());
        sections.addAll(results.sections());
        Map<String, Double> figures = new LinkedHashMap<>(known.figures());
        figures.putAll(results.headlines());
        return new Report(TITLE, notes(subjects.size(), alone, given), sections, figures);
    }

    private static GestureCutter cut(DataSet data, Parameters given) {
        GestureCutter cutter = new GestureCutter(given.quantities());
        try {
            data.read(cutter);
        } catch (IOException e) {
            throw new BadInputException("cannot read " + data.name() + ": " + e.getMessage(), e);
        }
        return cutter;
    }

    private static List<Sensor> chosen(DataSet data, List<Sensor> all, List<String> names) {
        String known = all.stream().map(Sensor::name).collect(Collectors.joining(", "));
        List<Sensor> chosen = names.isEmpty()
                ? all
                : names.stream()
                        .map(name -> all.stream()
                                .filter(sensor -> sensor.name().equalsIgnoreCase(name))
                                .findFirst()
                                .orElseThrow(() -> new BadInputException(
                                        data.name() + " has no sensor '" + name + "'; its sensors are " + known)))
                        .distinct()
                        .toList();
        if (chosen.size() < 2) {
            throw new BadInputException("a transfer needs two sensors or more; " + data.name() + " has " + known);
        }
        for (Sensor sensor : chosen) {
            if (sensor.channels().size() > Identification.MOST_CHANNELS) {
                throw new BadInputException(
                        "a mapping takes at most " + Identification.MOST_CHANNELS + " channels, but " + sensor.name()
                                + " has " + sensor.channels().size() + "; choose some with --quantities");
            }
        }
        return chosen;
    }

    private static List<Task> tasks(List<Sensor> sensors, List<Map<String, List<Gesture>>> wearers, Parameters given) {
        List<Task> tasks = new ArrayList<>();
        for (int s = 0; s + 1 < sensors.size(); s++) {
            Sensor one = sensors.get(s);
            for (Sensor other : sensors.subList(s + 1, given.allPairs() ? sensors.size() : s + 2)) {
                wearers.forEach(wearer -> Division.of(wearer, one, other, given.folds())
                        .ifPresent(division -> tasks.add(new Task(one, other, division))));
            }
        }
        return tasks;
    }

    private static Results measure(List<Task> tasks, Parameters given, Context context) {
        AtomicReferenceArray<List<Map<Route.Figure, Double>>> slots = new AtomicReferenceArray<>(tasks.size());
        AtomicInteger done = new AtomicInteger();
        context.forEach(tasks.size(), t -> {
            Task task = tasks.get(t);
            slots.set(t, Route.bothWays(task.division(), task.one(), task.other(), given));
            context.progress((double) done.incrementAndGet() / tasks.size());
        });
        Results results = new Results();
        for (int t = 0; t < tasks.size(); t++) {
            Task task = tasks.get(t);
            results.add(task.one(), task.other(), slots.get(t).get(0));
            results.add(task.other(), task.one(), slots.get(t).get(1));
        }
        return results;
    }

    private static List<String> notes(int subjects, boolean alone, Parameters given) {
        return List.of(
                "A gesture is a labelled stretch, other than null; one of over " + GestureCutter.LONGEST.toSeconds()
                        + " s is cut into pieces of " + GestureCutter.PIECE.toSeconds() + " s. Only a subject's first "
                        + GestureCutter.MOST + " of an activity are used, and an activity with under " + Division.FEWEST
                        + " is left out.",
                "Mappings are learned from the first half of each activity's gestures. The second half is cross-validated in "
                        + given.folds()
                        + " folds, which train the known sensor's recogniser and test the new one's. A poor fit is not refused here.",
                alone
                        ? "Subjects: " + subjects + ", each studied alone."
                        : "The " + subjects + " subjects are pooled, since they have under " + Division.FEWEST_ALONE
                                + " gestures of an activity each.");
    }
}
