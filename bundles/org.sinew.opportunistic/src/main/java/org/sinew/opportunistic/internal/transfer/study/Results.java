package org.sinew.opportunistic.internal.transfer.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sinew.api.data.Sensor;
import org.sinew.engine.Report;

/** The figures of each pair of sensors, as tables. */
final class Results {
    private final Map<List<String>, List<Map<Route.Figure, Double>>> routes = new LinkedHashMap<>();

    /** One wearer's figures from one sensor to another. */
    void add(Sensor source, Sensor target, Map<Route.Figure, Double> figures) {
        routes.computeIfAbsent(List.of(source.name(), target.name()), names -> new ArrayList<>())
                .add(figures);
    }

    Map<String, Double> headlines() {
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("mappingAlone", mean(Route.Figure.TEMPLATES));
        figures.put("mappingAloneModels", mean(Route.Figure.MODELS));
        figures.put("sideBySide", mean(Route.Figure.LONG_BOTH));
        figures.put("sideBySideModels", mean(Route.Figure.LONG_MODELS));
        figures.put("published", mean(Route.Figure.PUBLISHED_TEMPLATES));
        figures.put("publishedModels", mean(Route.Figure.PUBLISHED_MODELS));
        figures.put("noMapping", mean(Route.Figure.UNMAPPED));
        figures.put("ceiling", mean(Route.Figure.TARGET));
        return figures;
    }

    List<Report.Section> sections() {
        return List.of(
                section(
                        "Baselines",
                        "Accuracy when trained and tested on the known sensor, the same on the new one, and when the known sensor's recogniser is given the new one's signals as they are.",
                        Report.Style.FRACTION,
                        List.of("Known sensor", "New sensor", "No mapping"),
                        List.of(Route.Figure.SOURCE, Route.Figure.TARGET, Route.Figure.UNMAPPED)),
                section(
                        "The mapping alone",
                        "Accuracy on the new sensor, with a mapping learned from one gesture of each activity: as published, and Sinew's blend.",
                        Report.Style.FRACTION,
                        List.of("Templates, published", "Models, published", "Templates, blended", "Models, blended"),
                        List.of(
                                Route.Figure.PUBLISHED_TEMPLATES,
                                Route.Figure.PUBLISHED_MODELS,
                                Route.Figure.TEMPLATES,
                                Route.Figure.MODELS)),
                section(
                        "Side by side",
                        "Accuracy on the new sensor, after both ran for the first half without labels. Decisions are the known sensor's confident ones, as labels for the new sensor's own gestures.",
                        Report.Style.FRACTION,
                        List.of("Models", "Templates", "Decisions", "Templates and decisions"),
                        List.of(
                                Route.Figure.LONG_MODELS,
                                Route.Figure.LONG_TEMPLATES,
                                Route.Figure.LONG_DECISIONS,
                                Route.Figure.LONG_BOTH)),
                section(
                        "BestFit",
                        "Of the new sensor's signals as predicted from the known sensor's: on the test gestures for the mappings alone, and within the first half as a strategy would judge it.",
                        Report.Style.NUMBER,
                        List.of("Published", "Blended", "Held out, side by side"),
                        List.of(Route.Figure.PUBLISHED_FIT, Route.Figure.FIT, Route.Figure.HELD_OUT_FIT)));
    }

    private Report.Section section(
            String title, String text, Report.Style style, List<String> names, List<Route.Figure> figures) {
        List<Report.Row> rows = new ArrayList<>();
        routes.forEach((sensors, own) -> rows.add(new Report.Row(
                sensors,
                figures.stream().map(figure -> mean(own.stream(), figure)).toList())));
        rows.add(new Report.Row(
                List.of("mean", ""), figures.stream().map(this::mean).toList()));
        List<Report.Measure> measures =
                names.stream().map(name -> new Report.Measure(name, style)).toList();
        return new Report.Section(
                title, text, List.of(new Report.Table(List.of("From", "To"), measures, rows)), List.of());
    }

    private double mean(Route.Figure figure) {
        return mean(routes.values().stream().flatMap(List::stream), figure);
    }

    private static double mean(Stream<Map<Route.Figure, Double>> runs, Route.Figure figure) {
        return runs.mapToDouble(run -> run.getOrDefault(figure, Double.NaN))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
