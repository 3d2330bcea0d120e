package org.sinew.experiments.internal.robustness;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Durations;
import org.sinew.api.Parameter;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Units;
import org.sinew.engine.DataSet;
import org.sinew.engine.Evaluation;
import org.sinew.engine.Experiment;
import org.sinew.engine.Inspection;
import org.sinew.engine.Report;
import org.sinew.engine.Sinew;
import org.sinew.engine.Split;
import org.sinew.experiments.internal.Course;
import org.sinew.model.Chain;
import org.sinew.model.Chains;

/** What each part of the preset {@code robust} earns. */
@Component
@Describe(
        id = "ablation",
        name = "What each part of the robust preset earns",
        help =
                "Evaluates the robust preset with each of its parts switched off, on sound, rotated, clipped and swapped sensors.",
        parameters = Ablation.Parameters.class)
public final class Ablation implements Experiment {
    private static final List<String> PARTS = List.of("orientation", "health", "placement", "joint");

    public record Parameters(
            @Parameter(help = "The length of a window.", byDefault = "5s", min = 0.001, max = 86400)
            Duration window,

            @Parameter(help = "The share of a window that the next one repeats.", byDefault = "0", min = 0, max = 0.99)
            double overlap,

            @Parameter(help = "The cross-validation, as for sinew evaluate.", byDefault = "subject")
            String split) {
        public Parameters {
            Split.parse(split);
        }
    }

    @Override
    public Report run(Sinew sinew, DataSet data, Context context) {
        Parameters given = context.parameters(Parameters.class);
        Course course = new Course(sinew.monitor(), context);
        Map<String, List<String>> conditions = conditions(sinew.inspect(data));
        Map<String, Chain> chains = new LinkedHashMap<>();
        chains.put("forest", sinew.preset("forest"));
        chains.put("robust", sinew.preset("robust"));
        PARTS.forEach(part ->
                chains.put("without " + part, Chains.with(sinew.preset("robust"), "classifier." + part + "=false")));
        List<Report.Row> rows = new ArrayList<>();
        chains.forEach((name, preset) -> {
            Chain chain = Chains.with(
                    Chains.with(
                            preset,
                            "window.length=" + Durations.seconds(given.window().toNanos())),
                    "window.overlap=" + given.overlap());
            List<Evaluation> results = course.phase(
                    name,
                    conditions.size(),
                    () -> sinew.withMonitor(course)
                            .evaluate(chain, data, Split.parse(given.split()), List.copyOf(conditions.values())));
            rows.add(new Report.Row(
                    List.of(name),
                    results.stream().map(result -> result.pooled().accuracy()).toList()));
        });
        List<Report.Measure> measures = conditions.keySet().stream()
                .map(name -> new Report.Measure(name, Report.Style.FRACTION))
                .toList();
        String text = "Accuracy. The disturbances are "
                + conditions.values().stream().flatMap(List::stream).collect(Collectors.joining("; ")) + ".";
        Report.Table table = new Report.Table(List.of("Chain"), measures, rows);
        return new Report(
                "Ablation of the robust preset",
                course.warnings(),
                List.of(new Report.Section("Parts", text, List.of(table), List.of())));
    }

    /**
     * One fixed choice of sensors each, since six chains must be trained: the first half or so, and the first and last.
     */
    private static Map<String, List<String>> conditions(Inspection data) {
        List<String> sensors =
                data.sensors().stream().map(Inspection.SensorSummary::name).toList();
        List<Inspection.SensorSummary> half = data.sensors().subList(0, (sensors.size() + 1) / 2);
        Map<String, List<String>> conditions = new LinkedHashMap<>();
        conditions.put("undisturbed", List.of());
        conditions.put("rotated", List.of("rotate:sensors=all"));
        if (half.stream()
                .flatMap(sensor -> sensor.channels().stream())
                .allMatch(channel -> !channel.name().startsWith(Channel.ACCELERATION + "_")
                        || Units.factor("g", channel.unit()).isPresent())) {
            conditions.put(
                    "clipped",
                    List.of("clip:sensors=" + String.join("+", sensors.subList(0, half.size())) + ",limit=0.5g"));
        }
        if (sensors.size() > 1) {
            conditions.put(
                    "swapped", List.of("swap:sensors=" + sensors.get(0) + "+" + sensors.get(sensors.size() - 1)));
        }
        return conditions;
    }
}
