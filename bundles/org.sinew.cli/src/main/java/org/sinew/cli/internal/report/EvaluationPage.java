package org.sinew.cli.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.api.data.Decision;
import org.sinew.cli.internal.text.Words;
import org.sinew.engine.Confusion;
import org.sinew.engine.Evaluation;
import org.sinew.engine.Importances;
import org.sinew.engine.Report;
import org.sinew.engine.Tuning;

/** An evaluation as a page. */
public final class EvaluationPage {
    /** A matrix of more classes cannot be read. */
    private static final int MOST_IN_A_MATRIX = 60;

    private static final int MOST_RANKED = 15;

    private final Evaluation result;
    private final Confusion pooled;
    private final Optional<Tuning> tuning;

    public EvaluationPage(Evaluation result, Optional<Tuning> tuning) {
        this.result = result;
        this.tuning = tuning;
        pooled = result.pooled();
    }

    public String html(Origin origin, Recipe recipe) {
        Page page = new Page()
                .section(
                        "Scores",
                        "Pooled over all test windows. Macro means count each class alike, and weighted ones by its windows.",
                        this::scores)
                .section(
                        "Confusion matrix",
                        "A row for each true class and a column for each predicted one. The shade is the share of the row.",
                        this::matrix)
                .section(
                        "Folds",
                        "Each fold was trained afresh. The deviation is the standard deviation between folds.",
                        this::folds)
                .section(
                        "ROC curves",
                        "For each class against all others: the share of its windows (up) and of the others (across) that reach a score.",
                        out -> RocDrawing.draw(out, result.rocs()))
                .section(
                        "Frames and events",
                        "Ward's metrics, for each class against all others. A frame is a window, an event is a bout of the class,"
                                + " and a return is a bout that was predicted.",
                        out -> WardDrawing.draw(out, result))
                .section(
                        "Timeline",
                        "The test windows end to end, without the time between them.",
                        out -> new TimelineDrawing(out, pooled.classes()).draw(result.timelines()));
        if (!result.importances().features().isEmpty()) {
            page.section(
                    "Importances",
                    "The share of the impurity that the forests' splits removed, averaged over the folds.",
                    this::importances);
        }
        tuning.ifPresent(found -> page.section(
                "Tuning",
                "Each fold chose its parameters on its own training data. These scores are from choosing on all"
                        + " the data, which gave the chain below; they flatter, and are not the ones to quote.",
                out -> tuning(out, found)));
        return page.section("To repeat it", "", recipe::draw)
                .html(
                        origin.experiment() + (tuning.isPresent() ? ", tuned," : "") + " on " + origin.data(),
                        origin,
                        out -> summary(out, recipe.warnings()));
    }

    private void summary(Markup out, List<String> warnings) {
        out.add("<p>{}.</p>\n<div class=\"tiles\">\n", EvaluationText.how(result));
        List<Evaluation.Spread> spreads = EvaluationText.spreads(result);
        List<String> names = List.of("Accuracy", "Macro F1", "Weighted F1");
        List<Double> values = List.of(pooled.accuracy(), pooled.macroF1(), pooled.weightedF1());
        for (int s = 0; s < names.size(); s++) {
            out.add(
                    "<div>{}<b>{}</b>{}</div>\n",
                    names.get(s),
                    Words.percent(values.get(s)),
                    result.folds().size() < 2
                            ? ""
                            : Words.percent(spreads.get(s).least()) + " to "
                                    + Words.percent(spreads.get(s).greatest()) + " by fold");
        }
        out.add("<div>Weighted AUC<b>{}</b></div>\n</div>\n", Words.measured(result.weightedAuc()));
        warnings.forEach(warning -> out.add("<p class=\"warning\">Warning: {}</p>\n", warning));
    }

    private static List<Report.Measure> fractions(String... names) {
        return Stream.of(names)
                .map(name -> new Report.Measure(name, Report.Style.FRACTION))
                .toList();
    }

    private static List<Report.Measure> counted(List<Report.Measure> others) {
        return Stream.concat(Stream.of(new Report.Measure("Windows", Report.Style.COUNT)), others.stream())
                .toList();
    }

    private void scores(Markup out) {
        List<Report.Row> classes = IntStream.range(0, pooled.classes().size())
                .mapToObj(c -> new Report.Row(
                        List.of(pooled.classes().get(c)),
                        List.of(
                                (double) pooled.windows(c) / result.passes(),
                                pooled.precision(c),
                                pooled.recall(c),
                                pooled.f1(c),
                                EvaluationText.area(result, c))))
                .toList();
        List<Report.Measure> measures = new ArrayList<>(counted(fractions("Precision", "Recall", "F1")));
        measures.add(new Report.Measure("AUC", Report.Style.NUMBER));
        Map<String, Confusion.Means> means = new LinkedHashMap<>();
        means.put("macro", pooled.macro(true));
        means.put("weighted", pooled.weighted(true));
        if (pooled.classes().contains(Decision.NULL_CLASS)) {
            means.put("macro, without null", pooled.macro(false));
            means.put("weighted, without null", pooled.weighted(false));
        }
        out.add("<div class=\"parts\">\n");
        ReportPage.table(out, new Report.Table(List.of("Class"), measures, classes));
        ReportPage.table(
                out,
                new Report.Table(
                        List.of("Mean"),
                        fractions("Precision", "Recall", "F1"),
                        means.entrySet().stream()
                                .map(mean -> new Report.Row(
                                        List.of(mean.getKey()),
                                        List.of(
                                                mean.getValue().precision(),
                                                mean.getValue().recall(),
                                                mean.getValue().f1())))
                                .toList()));
        out.add("</div>\n");
    }

    private void matrix(Markup out) {
        List<String> classes = pooled.classes();
        if (classes.size() > MOST_IN_A_MATRIX) {
            out.add("<p>With {} classes it is too large to show; --json gives it.</p>\n", classes.size());
            return;
        }
        out.add("<div class=\"table\"><table class=\"matrix\">\n<thead><tr><th></th>");
        classes.forEach(name -> out.add("<th><span>{}</span></th>", name));
        out.add("</tr></thead>\n<tbody>\n");
        for (int actual = 0; actual < classes.size(); actual++) {
            out.add("<tr><th>{}</th>", classes.get(actual));
            for (int said = 0; said < classes.size(); said++) {
                long count = pooled.count(actual, said);
                double share = count == 0 ? 0 : (double) count / (double) pooled.windows(actual);
                // The root brings out the small shares, which are the mistakes.
                out.add(
                        "<td class=\"{}\" style=\"background:rgba({},{})\" title=\"{}\">{}</td>",
                        share > 0.5 ? "deep" : "",
                        actual == said ? "0,114,178" : "213,94,0",
                        Math.sqrt(share),
                        Words.percent(share),
                        count == 0 ? "" : Words.whole(Math.round((double) count / result.passes())));
            }
            out.add("</tr>\n");
        }
        out.add("</tbody></table></div>\n");
    }

    private void folds(Markup out) {
        List<Report.Row> rows = new ArrayList<>();
        result.folds()
                .forEach(fold -> rows.add(new Report.Row(
                        List.of(fold.name()),
                        List.of((double) fold.windows(), fold.accuracy(), fold.macroF1(), fold.weightedF1()))));
        if (rows.size() > 1) {
            List<Evaluation.Spread> spreads = EvaluationText.spreads(result);
            rows.add(new Report.Row(
                    List.of("(mean)"),
                    Stream.concat(Stream.of(Double.NaN), spreads.stream().map(Evaluation.Spread::mean))
                            .toList()));
            rows.add(new Report.Row(
                    List.of("(deviation)"),
                    Stream.concat(Stream.of(Double.NaN), spreads.stream().map(Evaluation.Spread::deviation))
                            .toList()));
        }
        ReportPage.table(
                out,
                new Report.Table(List.of("Held out"), counted(fractions("Accuracy", "Macro F1", "Weighted F1")), rows));
    }

    private void importances(Markup out) {
        Importances all = result.importances();
        out.add("<div class=\"parts\">\n");
        ranks(out, "Features", all.features());
        ranks(out, "Statistics", all.statistics());
        out.add("<div class=\"ranks\">\n");
        ranks(out, "Sensors", all.sensors());
        ranks(out, "Placements", all.placements());
        out.add("</div>\n</div>\n");
    }

    private static void ranks(Markup out, String title, Map<String, Double> shares) {
        double greatest = Collections.max(shares.values());
        out.add(
                "<div class=\"ranks\"><h3>{}{}</h3><table>\n",
                title,
                shares.size() > MOST_RANKED ? ": the first " + MOST_RANKED + " of " + Words.whole(shares.size()) : "");
        shares.entrySet().stream()
                .limit(MOST_RANKED)
                .forEach(share -> out.add(
                        "<tr><td class=\"label\">{}</td><td class=\"share\"><i style=\"width:{}%\"></i></td><td>{}</td></tr>\n",
                        share.getKey(), 100 * share.getValue() / greatest, Words.percent(share.getValue())));
        out.add("</table></div>\n");
    }

    private static void tuning(Markup out, Tuning found) {
        ReportPage.table(
                out,
                new Report.Table(
                        List.of("Parameters", ""),
                        List.of(
                                new Report.Measure("Score", Report.Style.FRACTION),
                                new Report.Measure("Chosen in folds", Report.Style.COUNT)),
                        IntStream.range(0, found.points().size())
                                .mapToObj(p -> new Report.Row(
                                        List.of(
                                                String.join(
                                                        "; ",
                                                        found.points().get(p).assignments()),
                                                p == found.best() ? "best" : ""),
                                        List.of(found.points().get(p).score(), (double)
                                                Collections.frequency(found.chosen(), p))))
                                .toList()));
    }
}
