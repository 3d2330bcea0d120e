package org.sinew.experiments.internal.robustness;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.sinew.engine.Report;
import org.sinew.engine.Report.Measure;
import org.sinew.engine.Report.Style;
import org.sinew.experiments.internal.Method;

/** Each method's accuracy under each condition, and its tables and curves. */
final class Accuracies {
    private final Map<Level, List<Integer>> levels = new LinkedHashMap<>();
    private final Map<Method, Map<List<String>, Double>> byMethod = new LinkedHashMap<>();

    /** For levels, each with its numbers of disturbed sensors. */
    Accuracies(Map<Level, List<Integer>> disturbed) {
        disturbed.forEach((level, counts) ->
                levels.put(level, Stream.concat(Stream.of(0), counts.stream()).toList()));
    }

    /** The undisturbed data, then level by level: neighbours that differ only in their sensors share readings. */
    List<List<String>> conditions() {
        Set<List<String>> conditions = new LinkedHashSet<>();
        conditions.add(List.of());
        levels.forEach((level, counts) -> counts.forEach(count -> conditions.add(condition(level, count))));
        return List.copyOf(conditions);
    }

    private static List<String> condition(Level level, int count) {
        return count == 0 ? List.of() : List.of(level.spec(count));
    }

    void put(Method method, Map<List<String>, Double> byCondition) {
        byMethod.put(method, byCondition);
    }

    List<Report.Section> sections() {
        List<Report.Section> sections = new ArrayList<>(List.of(overview()));
        levels.forEach((level, counts) -> sections.add(section(level, counts)));
        return sections;
    }

    private Report.Section overview() {
        List<Report.Row> rows = new ArrayList<>(List.of(means("none", List.of(List.of()))));
        levels.forEach((level, counts) -> rows.add(means(
                level.name(),
                counts.stream().skip(1).map(count -> condition(level, count)).toList())));
        List<Measure> methods = byMethod.keySet().stream()
                .map(method -> new Measure(method.id(), Style.FRACTION))
                .toList();
        return new Report.Section(
                "Overview",
                "Accuracy, averaged over the numbers of disturbed sensors. Each disturbance follows, by that number.",
                List.of(new Report.Table(List.of("disturbance"), methods, rows)),
                List.of());
    }

    private Report.Row means(String name, List<List<String>> conditions) {
        return new Report.Row(
                List.of(name),
                byMethod.values().stream()
                        .map(scores -> conditions.stream()
                                .mapToDouble(condition -> requireNonNull(scores.get(condition)))
                                .average()
                                .orElseThrow())
                        .toList());
    }

    private Report.Section section(Level level, List<Integer> counts) {
        List<Report.Row> rows = new ArrayList<>();
        List<Report.Curve> curves = new ArrayList<>();
        byMethod.forEach((method, scores) -> {
            List<Double> values = counts.stream()
                    .map(count -> requireNonNull(scores.get(condition(level, count))))
                    .toList();
            rows.add(new Report.Row(List.of(method.id()), values));
            curves.add(new Report.Curve(
                    method.id(), counts.stream().map(Integer::doubleValue).toList(), values));
        });
        List<Measure> columns = counts.stream()
                .map(count -> new Measure(count.toString(), Style.FRACTION))
                .toList();
        return new Report.Section(
                level.name(),
                "",
                List.of(new Report.Table(List.of("sensors disturbed"), columns, rows)),
                List.of(new Report.Chart(
                        "Accuracy under " + level.name(),
                        new Measure("sensors disturbed", Style.COUNT),
                        new Measure("accuracy", Style.FRACTION),
                        curves)));
    }
}
