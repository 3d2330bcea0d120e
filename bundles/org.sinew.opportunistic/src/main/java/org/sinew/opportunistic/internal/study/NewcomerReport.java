package org.sinew.opportunistic.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sinew.engine.Report;
import org.sinew.opportunistic.internal.study.NewcomerStudy.Case;

/** The cases of a {@link NewcomerStudy} as figures, tables and a curve. */
final class NewcomerReport {
    /** A case that loses more accuracy than this is harmed. */
    private static final double HARM = 0.02;

    private static final List<Figure> FIGURES = List.of(
            new Figure("accuracyBefore", "Before", one -> one.result().before()),
            new Figure("gain", "Gain", one -> one.result().gain()),
            new Figure("gainWithoutNewSensor", "Gain, copy", Case::withCopy),
            new Figure("gainWithNoiseSensor", "Gain, noise", Case::withNoise),
            new Figure("ceiling", "Ceiling", Case::ceiling),
            new Figure("harmedShare", "Harmed", one -> one.result().gain() < -HARM ? 1 : 0),
            new Figure("adoptedShare", "Adopted", one -> one.result().adopted() ? 1 : 0));

    private record Figure(String key, String heading, ToDoubleFunction<Case> value) {
        double mean(List<Case> cases) {
            return cases.stream().mapToDouble(value).average().orElseThrow();
        }
    }

    private NewcomerReport() {}

    static Report of(List<Case> cases, NewcomerStudy.Parameters given, int leftOut) {
        List<String> notes = new ArrayList<>(
                List.of(
                        "A forest on the old sensor is trained on the other subjects. It learns the new sensor by "
                                + given.strategy()
                                + " on the earlier half of each of the wearer's activities, "
                                + (given.labels() == 0 ? "without labels" : "with up to " + given.labels() + " answers")
                                + ", and is tested on the later half.",
                        "Gains are in points of accuracy. In the controls, the new sensor is a copy of the old one, or pure noise. The ceiling is the gain of"
                                + " a forest on both sensors with the whole earlier half's true labels. A case is harmed if it loses over 2 points."));
        if (given.skew()) {
            notes.add(
                    "While adapting, a quarter of the activities are absent and the others are thinned up to tenfold. The test has them all.");
        }
        if (leftOut > 0) {
            notes.add(leftOut + " windows are left out, since a sensor does not fill them.");
        }
        Map<String, Double> figures = new LinkedHashMap<>();
        FIGURES.forEach(figure -> figures.put(figure.key(), figure.mean(cases)));
        return new Report(
                "What a new sensor earns",
                notes,
                List.of(
                        section(
                                "All cases",
                                "Cases",
                                cases,
                                one -> Integer.toString(cases.size()),
                                List.of(spread(cases))),
                        section("By subject", "Subject", cases, Case::subject, List.of()),
                        section(
                                "By pair of sensors",
                                "Old + new",
                                cases,
                                one -> one.old() + " + " + one.added(),
                                List.of())),
                figures);
    }

    private static Report.Section section(
            String title, String heading, List<Case> cases, Function<Case, String> group, List<Report.Chart> charts) {
        List<Report.Row> rows = new ArrayList<>();
        cases.stream()
                .collect(Collectors.groupingBy(group, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, own) -> rows.add(new Report.Row(
                        List.of(name),
                        FIGURES.stream().map(figure -> figure.mean(own)).toList())));
        List<Report.Measure> measures = FIGURES.stream()
                .map(figure -> new Report.Measure(figure.heading(), Report.Style.FRACTION))
                .toList();
        return new Report.Section(title, "", List.of(new Report.Table(List.of(heading), measures, rows)), charts);
    }

    private static Report.Chart spread(List<Case> cases) {
        List<Double> levels =
                IntStream.rangeClosed(0, 10).mapToObj(tenth -> tenth / 10.0).toList();
        List<Report.Curve> curves = FIGURES.subList(1, 5).stream()
                .map(figure -> {
                    double[] sorted =
                            cases.stream().mapToDouble(figure.value()).sorted().toArray();
                    return new Report.Curve(
                            figure.heading(),
                            levels,
                            levels.stream()
                                    .map(level -> 100 * sorted[(int) Math.round(level * (sorted.length - 1))])
                                    .toList());
                })
                .toList();
        return new Report.Chart(
                "From the worst case to the best",
                new Report.Measure("Share of cases", Report.Style.FRACTION),
                new Report.Measure("Gain in points", Report.Style.NUMBER),
                curves);
    }
}
