package org.sinew.cli.internal.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.api.data.Decision;
import org.sinew.cli.internal.text.Table;
import org.sinew.cli.internal.text.Words;
import org.sinew.engine.Confusion;
import org.sinew.engine.Evaluation;
import org.sinew.engine.Roc;

/** An evaluation for a terminal. */
public final class EvaluationText {
    private static final int TOP = 5;

    private EvaluationText() {}

    public static String of(Evaluation result) {
        Confusion pooled = result.pooled();
        String withoutNull = pooled.classes().contains(Decision.NULL_CLASS)
                ? "Without null: macro F1 " + Words.percent(pooled.macro(false).f1()) + ", weighted F1 "
                        + Words.percent(pooled.weighted(false).f1()) + "\n"
                : "";
        Map<String, Double> sensors = result.importances().sensors();
        String important = sensors.size() < 2
                ? ""
                : Words.wrap(
                        Words.printable("Most important sensors: "
                                + sensors.entrySet().stream()
                                        .limit(TOP)
                                        .map(sensor -> sensor.getKey() + " " + Words.percent(sensor.getValue()))
                                        .collect(Collectors.joining(", "))),
                        "",
                        "  ");
        return how(result) + "\n\n" + classes(result) + "\n" + folds(result) + "\n" + important + withoutNull
                + headline(pooled)
                + (Double.isNaN(result.weightedAuc()) ? "" : ", weighted AUC " + Words.measured(result.weightedAuc()))
                + "\n";
    }

    /** Such as {@code 9,120 windows in 8 folds by subject}. */
    static String how(Evaluation result) {
        String kind = result.split().replaceFirst("[:=].*|x\\d+$", "");
        String folds = "in " + Words.count(result.folds().size() / result.repeats(), "fold") + " ";
        String way = switch (kind) {
            case "test" -> "from separate test data";
            case "random" -> folds + "at random";
            case "blocks" -> folds + "by stretches of time";
            case "within" -> folds + "within each subject";
            default -> result.split().contains("=") ? "held out by " + kind : folds + "by " + kind;
        };
        return Words.count(result.pooled().windows() / result.passes(), "window") + " " + way
                + (result.repeats() > 1 ? ", " + result.repeats() + " times over" : "")
                + (result.choices() > 1 ? ", averaged over " + result.choices() + " choices of sensors" : "");
    }

    public static String headline(Confusion pooled) {
        return "Accuracy " + Words.percent(pooled.accuracy()) + ", macro F1 " + Words.percent(pooled.macroF1())
                + ", weighted F1 " + Words.percent(pooled.weightedF1());
    }

    static List<Evaluation.Spread> spreads(Evaluation result) {
        return List.of(
                result.spread(Evaluation.Fold::accuracy),
                result.spread(Evaluation.Fold::macroF1),
                result.spread(Evaluation.Fold::weightedF1));
    }

    private static Table folds(Evaluation result) {
        Table folds = new Table("Held out", ">Windows", ">Accuracy", ">Macro F1", ">Weighted F1");
        result.folds()
                .forEach(fold -> folds.row(
                        fold.name(),
                        Words.whole(fold.windows()),
                        Words.percent(fold.accuracy()),
                        Words.percent(fold.macroF1()),
                        Words.percent(fold.weightedF1())));
        if (result.folds().size() > 1) {
            List<Evaluation.Spread> spreads = spreads(result);
            folds.row(Stream.concat(
                            Stream.of("(mean)", ""), spreads.stream().map(spread -> Words.percent(spread.mean())))
                    .toArray(String[]::new));
            folds.row(Stream.concat(
                            Stream.of("(deviation)", ""),
                            spreads.stream().map(spread -> Words.percent(spread.deviation())))
                    .toArray(String[]::new));
        }
        return folds;
    }

    private static Table classes(Evaluation result) {
        Confusion pooled = result.pooled();
        Table table = new Table("Class", ">Windows", ">Precision", ">Recall", ">F1", ">AUC", "Most often taken for");
        for (int c = 0; c < pooled.classes().size(); c++) {
            int actual = c;
            String mistake = IntStream.range(0, pooled.classes().size())
                    .filter(said -> said != actual && pooled.count(actual, said) > 0)
                    .boxed()
                    .max(Comparator.comparingLong(said -> pooled.count(actual, said)))
                    .map(said -> pooled.classes().get(said) + " ("
                            + Words.whole(Math.round((double) pooled.count(actual, said) / result.passes())) + ")")
                    .orElse("");
            table.row(
                    pooled.classes().get(c),
                    Words.whole(pooled.windows(c) / result.passes()),
                    Words.percent(pooled.precision(c)),
                    Words.percent(pooled.recall(c)),
                    Words.percent(pooled.f1(c)),
                    Words.measured(area(result, c)),
                    mistake);
        }
        return table;
    }

    static double area(Evaluation result, int c) {
        return Optional.ofNullable(result.rocs().get(result.pooled().classes().get(c)))
                .map(Roc::area)
                .orElse(Double.NaN);
    }
}
