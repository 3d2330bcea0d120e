package org.sinew.experiments.internal.displacement;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sinew.api.data.Sensor;
import org.sinew.engine.Report;
import org.sinew.engine.Report.Measure;
import org.sinew.engine.Report.Style;

/** How far displacement moves the features (Baños 2014, section 4.4.3). docs/experiments.md gives the formulas. */
final class Drift {
    private final List<Sensor> sensors;
    private final List<Integer> activities;
    private final Map<Run, Map<Integer, List<Bout>>> runs;

    private record Run(String subject, Placement placement) {}

    /** One sensor's clusters for one activity, in a run and in the same subject's ideal run. */
    private record Pair(Cluster ideal, Cluster displaced) {}

    Drift(List<Bout> bouts) {
        sensors = bouts.get(0).sensors();
        activities = bouts.stream().map(Bout::activity).distinct().toList();
        runs = bouts.stream()
                .collect(Collectors.groupingBy(
                        bout -> new Run(bout.recording().subject(), bout.placement()),
                        LinkedHashMap::new,
                        Collectors.groupingBy(Bout::activity)));
    }

    List<Report.Section> sections() {
        List<Run> displaced = runs.keySet().stream()
                .filter(run -> !run.placement().equals(Placement.IDEAL))
                .sorted(Comparator.comparing(Run::placement))
                .toList();
        return displaced.isEmpty() ? List.of() : List.of(distances(displaced), variances(displaced));
    }

    private Report.Section distances(List<Run> displaced) {
        List<Report.Row> rows = new ArrayList<>();
        for (Run run : displaced) {
            List<Double> distances =
                    sensors.stream().map(sensor -> distance(run, sensor)).toList();
            rows.add(new Report.Row(
                    List.of(
                            run.subject(),
                            run.placement().name(),
                            furthest(distances, run.placement().displaced())),
                    distances));
        }
        List<Measure> columns = sensors.stream()
                .map(sensor -> new Measure(sensor.name(), Style.RELATIVE))
                .toList();
        return new Report.Section(
                "Which sensors moved",
                "How far each sensor's features lie from those of the same person's ideal run, in units of their own"
                        + " spread: the median over the activities. As many are named as the placement displaces.",
                List.of(new Report.Table(List.of("subject", "placement", "furthest"), columns, rows)),
                List.of());
    }

    private String furthest(List<Double> distances, int count) {
        return IntStream.range(0, sensors.size())
                .filter(s -> !distances.get(s).isNaN())
                .boxed()
                .sorted(Comparator.<Integer, Double>comparing(distances::get).reversed())
                .limit(count)
                .sorted()
                .map(s -> sensors.get(s).name())
                .collect(Collectors.joining(" "));
    }

    private double distance(Run run, Sensor sensor) {
        double[] sorted = activities.stream()
                .flatMap(activity -> pair(run, sensor, activity).stream())
                .mapToDouble(pair -> pair.ideal().distanceTo(pair.displaced()))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private Report.Section variances(List<Run> displaced) {
        List<Report.Row> rows = new ArrayList<>();
        displaced.stream()
                .collect(Collectors.groupingBy(Run::placement, TreeMap::new, Collectors.toList()))
                .forEach((placement, own) -> {
                    double ideal = variance(own, Pair::ideal);
                    double moved = variance(own, Pair::displaced);
                    rows.add(new Report.Row(
                            List.of(placement.name()), List.of((double) own.size(), ideal, moved, moved / ideal)));
                });
        List<Measure> columns = List.of(
                new Measure("subjects", Style.COUNT),
                new Measure("ideal", Style.NUMBER),
                new Measure("displaced", Style.NUMBER),
                new Measure("ratio", Style.NUMBER));
        return new Report.Section(
                "Variance across subjects",
                "How much people differ, in (m/s^2)^2, averaged over activities, sensors and features: in their ideal"
                        + " runs and with displaced sensors. It takes two people.",
                List.of(new Report.Table(List.of("placement"), columns, rows)),
                List.of());
    }

    private double variance(List<Run> own, Function<Pair, Cluster> side) {
        return sensors.stream()
                .flatMap(sensor -> activities.stream()
                        .map(activity -> new Cluster(own.stream()
                                .flatMap(run -> pair(run, sensor, activity).stream())
                                .map(side.andThen(Cluster::centre))
                                .toList())))
                .filter(Cluster::isUsable)
                .mapToDouble(centres -> centres.variance() / centres.centre().length)
                .average()
                .orElse(Double.NaN);
    }

    private Optional<Pair> pair(Run run, Sensor sensor, int activity) {
        Pair pair = new Pair(
                cluster(new Run(run.subject(), Placement.IDEAL), sensor, activity), cluster(run, sensor, activity));
        return pair.ideal().isUsable() && pair.displaced().isUsable() ? Optional.of(pair) : Optional.empty();
    }

    private Cluster cluster(Run run, Sensor sensor, int activity) {
        List<Bout> bouts = runs.getOrDefault(run, Map.of()).getOrDefault(activity, List.of());
        return Cluster.of(
                sensor,
                bouts.stream()
                        .map(bout -> requireNonNull(bout.signals().get(sensor)))
                        .toList());
    }
}
