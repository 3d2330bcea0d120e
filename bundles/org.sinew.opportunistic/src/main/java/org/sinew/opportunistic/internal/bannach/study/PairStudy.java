package org.sinew.opportunistic.internal.bannach.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.engine.Report;

/** The report on steps from one feature to two: figures 5.9, 6.5, 6.7, 7.5 and 7.6. */
final class PairStudy {

    private PairStudy() {}

    static Report report(Contest contest, List<String> notes) {
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("accuracyBefore", contest.mean(Contender.OLD));
        figures.put("accuracySupervised", contest.mean(Contender.CEILING));
        for (Contender method : Contender.ON_RECORDINGS) {
            figures.put(method.figure() + "Ratio", contest.changes(method).ratio());
        }
        return new Report(
                "Bannach's step from one feature to two",
                notes,
                List.of(sums(contest), spread(contest), histograms(contest)),
                figures);
    }

    private static Report.Section sums(Contest contest) {
        List<Report.Measure> measures = List.of(
                new Report.Measure("labels", Report.Style.COUNT),
                new Report.Measure("accuracy", Report.Style.FRACTION),
                new Report.Measure("positive", Report.Style.COUNT),
                new Report.Measure("negative", Report.Style.COUNT),
                new Report.Measure("ratio", Report.Style.NUMBER),
                new Report.Measure("Bannach's", Report.Style.NUMBER));
        List<Report.Row> rows = Stream.concat(Stream.of(Contender.OLD), Contender.ON_RECORDINGS.stream())
                .map(method -> {
                    Changes changes = contest.changes(method);
                    return new Report.Row(
                            List.of(method.name()),
                            List.of(
                                    contest.labels(method),
                                    contest.mean(method),
                                    changes.sum(1),
                                    changes.sum(-1),
                                    changes.ratio(),
                                    method.published()));
                })
                .toList();
        return new Report.Section(
                "Sums of positive and negative change",
                "In points of accuracy, summed over the cases; labels and accuracy are means. Bannach's ratios are from other data. His fault reduction used 2 and 7 labels, and 14 together with pre-labelling.",
                List.of(new Report.Table(List.of("Method"), measures, rows)),
                List.of());
    }

    private static Report.Section spread(Contest contest) {
        List<Report.Measure> measures = new ArrayList<>();
        for (String direction : List.of("better", "worse")) {
            measures.add(new Report.Measure(direction, Report.Style.FRACTION));
            Stream.of("10%", "median", "90%")
                    .forEach(name -> measures.add(new Report.Measure(name, Report.Style.NUMBER)));
        }
        List<Report.Row> rows = new ArrayList<>();
        for (Contender method : Contender.ON_RECORDINGS) {
            Changes changes = contest.changes(method);
            List<Double> values = new ArrayList<>();
            for (int sign : List.of(1, -1)) {
                values.add((double) changes.sizes(sign).length / changes.points().length);
                IntStream.of(10, 50, 90).forEach(percent -> values.add(changes.percentile(sign, percent)));
            }
            rows.add(new Report.Row(List.of(method.name()), values));
        }
        return new Report.Section(
                "Cases that got better and worse",
                "Their shares of all cases, each followed by percentiles of its change in points.",
                List.of(new Report.Table(List.of("Method"), measures, rows)),
                List.of());
    }

    private static Report.Section histograms(Contest contest) {
        List<Report.Row> rows = new ArrayList<>();
        List<Report.Chart> charts = new ArrayList<>();
        for (Contender method : Contender.ON_RECORDINGS) {
            Changes changes = contest.changes(method);
            rows.add(new Report.Row(List.of(method.name()), changes.histogram()));
            charts.add(new Report.Chart(
                    method.name(),
                    new Report.Measure("change of accuracy (points)", Report.Style.COUNT),
                    new Report.Measure("cases", Report.Style.COUNT),
                    List.of(changes.bars("worse", -1), changes.bars("better", 1)),
                    Report.Form.BARS));
        }
        List<Report.Measure> bins = Changes.BINS.stream()
                .map(name -> new Report.Measure(name, Report.Style.COUNT))
                .toList();
        return new Report.Section(
                "Histograms",
                "Cases by their change of accuracy, in points. The charts leave out unchanged cases, and their outermost bars take all that lies beyond.",
                List.of(new Report.Table(List.of("Method"), bins, rows)),
                charts);
    }
}
