package org.sinew.cli.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sinew.cli.internal.text.Json;
import org.sinew.cli.internal.text.Table;
import org.sinew.cli.internal.text.Words;
import org.sinew.engine.Confusion;
import org.sinew.engine.Evaluation;

/** An evaluation for people and for programs. */
final class EvaluationReport {
    private EvaluationReport() {}

    static Json json(Evaluation result) {
        Confusion pooled = result.pooled();
        List<Integer> indexes =
                IntStream.range(0, pooled.classes().size()).boxed().toList();
        return Json.object()
                .with("windows", pooled.windows() / result.choices())
                .with("accuracy", pooled.accuracy())
                .with("macroF1", pooled.macroF1())
                .with("weightedF1", pooled.weightedF1())
                .with("split", result.split())
                .with("choices", result.choices())
                .with(
                        "folds",
                        result.folds().stream().map(EvaluationReport::json).toList())
                .with("classes", pooled.classes())
                .with(
                        "confusion",
                        indexes.stream()
                                .map(actual -> indexes.stream()
                                        .map(said -> mean(pooled.count(actual, said), result.choices()))
                                        .toList())
                                .toList())
                .with(
                        "perClass",
                        indexes.stream()
                                .map(c -> Json.object()
                                        .with("name", pooled.classes().get(c))
                                        .with("windows", pooled.windows(c) / result.choices())
                                        .with("precision", pooled.precision(c))
                                        .with("recall", pooled.recall(c))
                                        .with("f1", pooled.f1(c)))
                                .toList());
    }

    /** A count for each choice of sensors: whole if there was only one. */
    private static Number mean(long count, int choices) {
        return choices == 1 ? (Number) count : (Number) ((double) count / choices);
    }

    private static Json json(Evaluation.Fold fold) {
        return Json.object()
                .with("name", fold.name())
                .with("trainingWindows", fold.trainingWindows())
                .with("windows", fold.windows())
                .with("accuracy", fold.accuracy())
                .with("macroF1", fold.macroF1())
                .with("weightedF1", fold.weightedF1());
    }

    static String text(Evaluation result) {
        Confusion pooled = result.pooled();
        Table folds = new Table("Held out", ">Windows", ">Accuracy", ">Macro F1", ">Weighted F1");
        result.folds()
                .forEach(fold -> folds.row(
                        fold.name(),
                        Words.whole(fold.windows()),
                        Words.percent(fold.accuracy()),
                        Words.percent(fold.macroF1()),
                        Words.percent(fold.weightedF1())));
        String how = result.split().equals("test")
                ? "from separate test data"
                : "in " + result.folds().size() + " folds "
                        + (result.split().startsWith("random")
                                ? "at random"
                                : "by " + result.split().replaceAll(":.*", ""));
        return Words.count(pooled.windows() / result.choices(), "window") + " " + how
                + (result.choices() > 1 ? ", averaged over " + result.choices() + " choices of sensors" : "") + "\n\n"
                + classes(pooled, result.choices()) + "\n" + folds + "\n" + headline(pooled) + "\n";
    }

    static String headline(Confusion pooled) {
        return "Accuracy " + Words.percent(pooled.accuracy()) + ", macro F1 " + Words.percent(pooled.macroF1())
                + ", weighted F1 " + Words.percent(pooled.weightedF1());
    }

    private static Table classes(Confusion pooled, int choices) {
        Table table = new Table("Class", ">Windows", ">Precision", ">Recall", ">F1", "Most often taken for");
        for (int c = 0; c < pooled.classes().size(); c++) {
            int actual = c;
            String mistake = IntStream.range(0, pooled.classes().size())
                    .filter(said -> said != actual && pooled.count(actual, said) > 0)
                    .boxed()
                    .max(Comparator.comparingLong(said -> pooled.count(actual, said)))
                    .map(said -> pooled.classes().get(said) + " ("
                            + Words.whole(Math.round((double) pooled.count(actual, said) / choices)) + ")")
                    .orElse("");
            table.row(
                    pooled.classes().get(c),
                    Words.whole(pooled.windows(c) / choices),
                    Words.percent(pooled.precision(c)),
                    Words.percent(pooled.recall(c)),
                    Words.percent(pooled.f1(c)),
                    mistake);
        }
        return table;
    }
}
