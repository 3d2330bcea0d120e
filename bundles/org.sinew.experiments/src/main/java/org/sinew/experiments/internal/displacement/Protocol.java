package org.sinew.experiments.internal.displacement;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sinew.api.data.Sensor;
import org.sinew.engine.DataSet;
import org.sinew.engine.Evaluation;
import org.sinew.engine.Report;
import org.sinew.engine.Report.Measure;
import org.sinew.engine.Report.Style;
import org.sinew.engine.Sinew;
import org.sinew.engine.Split;
import org.sinew.experiments.internal.Course;
import org.sinew.experiments.internal.Method;
import org.sinew.model.Chain;

/** The accuracy of each method, feature set and classifier under each placement. */
final class Protocol {
    /** The labels in each set of activities (Baños and others 2014, section 5.2). */
    static final Map<Integer, List<Integer>> ACTIVITIES = Map.of(
            10, List.of(1, 4, 8, 10, 12, 18, 22, 25, 28, 33),
            20, List.of(1, 2, 3, 7, 12, 13, 17, 18, 19, 20, 21, 23, 25, 27, 28, 29, 30, 31, 32, 33),
            33, IntStream.rangeClosed(1, 33).boxed().toList());

    private final Sinew sinew;
    private final List<Bout> bouts;
    private final Displacement.Parameters given;
    private final Course course;

    private record Variant(Method method, String features, String classifier) {}

    Protocol(Sinew sinew, List<Bout> bouts, Displacement.Parameters given, Course course) {
        this.sinew = sinew;
        this.bouts = bouts;
        this.given = given;
        this.course = course;
    }

    /** For one set of activities; empty if there is too little of it to train on. */
    Optional<Report.Section> section(int size) {
        String title = size + " activities";
        SortedMap<Placement, List<Bout>> runs = bouts.stream()
                .filter(bout -> requireNonNull(ACTIVITIES.get(size)).contains(bout.activity()))
                .collect(Collectors.groupingBy(Bout::placement, TreeMap::new, Collectors.toList()));
        long present = runs.getOrDefault(Placement.IDEAL, List.of()).stream()
                .map(Bout::activity)
                .distinct()
                .count();
        if (present < 2) {
            course.warning("the set of " + title + " is left out: the ideal runs hold " + present + " of them");
            return Optional.empty();
        }
        Map<Variant, List<Chain>> chains = chains();
        int steps = chains.values().stream().mapToInt(List::size).sum() * runs.size();
        Map<Variant, List<Double>> scores = course.phase(title, steps, () -> scores(chains, runs));
        List<Report.Row> rows = new ArrayList<>();
        scores.forEach((variant, values) -> rows.add(
                new Report.Row(List.of(variant.method().id(), variant.features(), variant.classifier()), values)));
        List<Measure> columns = runs.keySet().stream()
                .map(placement -> new Measure(placement.name(), Style.FRACTION))
                .toList();
        return Optional.of(new Report.Section(
                title,
                "Accuracy by placement. A wearer places 3 sensors; an instructor displaces 4 to 7 on purpose."
                        + (present < size ? " The ideal runs hold only " + present + " of these activities." : ""),
                List.of(new Report.Table(List.of("method", "features", "classifier"), columns, rows)),
                given.classifiers().stream()
                        .map(classifier -> chart(classifier, runs.keySet(), scores))
                        .toList()));
    }

    private Map<Variant, List<Chain>> chains() {
        List<String> sensors = bouts.get(0).sensors().stream().map(Sensor::name).toList();
        Map<Variant, List<Chain>> chains = new LinkedHashMap<>();
        for (Method method : given.methods()) {
            for (Displacement.FeatureSet features : given.features()) {
                for (String classifier : given.classifiers()) {
                    Method.Setup setup = new Method.Setup(sensors, given.window(), 0, id(features), classifier);
                    chains.computeIfAbsent(
                            variant(method, features, classifier), variant -> method.chains(sinew, setup));
                }
            }
        }
        return chains;
    }

    private static Variant variant(Method method, Displacement.FeatureSet features, String classifier) {
        return method == Method.ROBUST
                ? new Variant(method, "its own", "its own")
                : new Variant(method, id(features), classifier);
    }

    private static String id(Displacement.FeatureSet features) {
        return features.name().toLowerCase(Locale.ROOT);
    }

    private Map<Variant, List<Double>> scores(Map<Variant, List<Chain>> chains, Map<Placement, List<Bout>> runs) {
        Map<Variant, List<Double>> scores = new LinkedHashMap<>();
        chains.forEach((variant, own) -> scores.put(
                variant,
                runs.keySet().stream()
                        .map(placement -> own.stream()
                                .mapToDouble(chain -> accuracy(chain, placement, runs))
                                .average()
                                .orElseThrow())
                        .toList()));
        return scores;
    }

    private double accuracy(Chain chain, Placement placement, Map<Placement, List<Bout>> runs) {
        DataSet ideal = data(Placement.IDEAL, runs);
        Evaluation result = placement.equals(Placement.IDEAL)
                ? sinew.evaluate(chain, ideal, Split.parse(given.split()))
                : sinew.evaluate(chain, ideal, data(placement, runs));
        return result.pooled().accuracy();
    }

    private static DataSet data(Placement placement, Map<Placement, List<Bout>> runs) {
        return DataSet.of("the " + placement.name() + " data", requireNonNull(runs.get(placement)));
    }

    private Report.Chart chart(String classifier, Set<Placement> placements, Map<Variant, List<Double>> scores) {
        Displacement.FeatureSet richest = Collections.max(given.features());
        List<Double> displaced = placements.stream()
                .map(placement -> (double) placement.displaced())
                .toList();
        return new Report.Chart(
                classifier + " with " + id(richest),
                new Measure("sensors displaced", Style.COUNT),
                new Measure("accuracy", Style.FRACTION),
                given.methods().stream()
                        .map(method -> new Report.Curve(
                                method.id(),
                                displaced,
                                requireNonNull(scores.get(variant(method, richest, classifier)))))
                        .toList());
    }
}
