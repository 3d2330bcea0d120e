package org.sinew.opportunistic.internal.bannach.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.api.Context;
import org.sinew.engine.Report;
import org.sinew.opportunistic.internal.bannach.method.Trees;

/** Figures 5.7, 5.8, 6.3, 6.4 and 7.4. */
final class SeriesStudy {

    private static final int MANY = 50;
    private static final int FEW = 10;

    private SeriesStudy() {}

    static Report run(Trees trees, int runs, Context context) {
        Runnable done = Contest.counter(
                context,
                2
                        * runs
                        * Stream.of(Series.values())
                                .mapToInt(series -> series.positions().size())
                                .sum());
        SplittableRandom random = new SplittableRandom(context.seed());
        List<Report.Section> sections = new ArrayList<>();
        Map<String, Double> figures = new LinkedHashMap<>();
        for (Series series : Series.values()) {
            for (int perClass : List.of(MANY, FEW)) {
                Map<Double, Contest> contests = new TreeMap<>();
                for (double position : series.positions()) {
                    long[] seeds = random.longs(runs).toArray();
                    contests.put(
                            position,
                            new Contest(
                                    Contender.ON_SERIES,
                                    runs,
                                    run -> series.draw(trees, position, perClass, seeds[run]),
                                    context,
                                    done));
                }
                if (series == Series.OVERLAP && perClass == MANY) {
                    sections.add(claims(contests, figures));
                }
                sections.add(section(series, perClass, contests));
            }
        }
        List<String> notes = List.of(
                "The data is simulated: four round Gaussians in two features, after Bannach 2015, section 5.4.1.",
                "Each point is the mean accuracy of " + runs
                        + " runs on fresh data. Training and test each have twice the instances that a method adapts on.",
                "With DATA, this command runs his protocol for recordings.");
        return new Report("Bannach's synthetic series", notes, sections, figures);
    }

    private static Report.Section claims(Map<Double, Contest> contests, Map<String, Double> figures) {
        List<Report.Row> rows = new ArrayList<>();
        for (Map.Entry<Contender, Double> claim :
                List.of(Map.entry(Contender.INFERRING, 1.6), Map.entry(Contender.SEARCHING, 0.8))) {
            Contender method = claim.getKey();
            Contest contest = requireNonNull(contests.get(claim.getValue()));
            double before = contest.mean(Contender.OLD);
            double ceiling = contest.mean(Contender.CEILING);
            double won = (contest.mean(method) - before) / (ceiling - before);
            rows.add(new Report.Row(
                    List.of(method.name(), claim.getValue().toString()),
                    List.of(before, contest.mean(method), contest.median(method), ceiling, won)));
            figures.put(method.figure() + "Accuracy", contest.mean(method));
            figures.put(method.figure() + "ShareWon", won);
        }
        List<Report.Measure> measures = Stream.of("before", "mean", "median", "supervised", "share won")
                .map(SeriesStudy::fraction)
                .toList();
        return new Report.Section(
                "Where the thesis finds nearly perfect improvement",
                "Accuracy in the first series, with " + MANY
                        + " unlabelled instances of each class. The share won is of what a supervised tree gains from the new feature.",
                List.of(new Report.Table(List.of("Method", "Distance"), measures, rows)),
                List.of());
    }

    private static Report.Section section(Series series, int perClass, Map<Double, Contest> contests) {
        List<Double> positions = List.copyOf(contests.keySet());
        List<Report.Curve> curves = Contender.ON_SERIES.stream()
                .map(method -> new Report.Curve(
                        method.name(),
                        positions,
                        contests.values().stream()
                                .map(contest -> contest.mean(method))
                                .toList()))
                .toList();
        List<Report.Row> rows = IntStream.range(0, positions.size())
                .mapToObj(p -> new Report.Row(
                        List.of(String.format(Locale.ROOT, "%.2f", positions.get(p))),
                        curves.stream().map(curve -> curve.y().get(p)).toList()))
                .toList();
        Report.Table table = new Report.Table(
                List.of(series.axis()),
                curves.stream().map(curve -> fraction(curve.name())).toList(),
                rows);
        Report.Chart chart = new Report.Chart(
                "Accuracy", new Report.Measure(series.axis(), Report.Style.NUMBER), fraction("accuracy"), curves);
        return new Report.Section(
                series.title() + ", " + perClass + " unlabelled instances of each class",
                series.text(),
                List.of(table),
                List.of(chart));
    }

    private static Report.Measure fraction(String name) {
        return new Report.Measure(name, Report.Style.FRACTION);
    }
}
