package org.sinew.cli.internal.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.cli.internal.text.Json;
import org.sinew.engine.Confusion;
import org.sinew.engine.Evaluation;
import org.sinew.engine.Importances;
import org.sinew.engine.Ward;

/** An evaluation for programs. Counts are for one pass over the windows, and so may have fractions. */
public final class EvaluationJson {
    private EvaluationJson() {}

    public static Json of(Evaluation result) {
        Confusion pooled = result.pooled();
        List<Integer> indexes =
                IntStream.range(0, pooled.classes().size()).boxed().toList();
        Importances importances = result.importances();
        return Json.object()
                .with("windows", pooled.windows() / result.passes())
                .with("accuracy", pooled.accuracy())
                .with("macroF1", pooled.macroF1())
                .with("weightedF1", pooled.weightedF1())
                .with("weightedAuc", result.weightedAuc())
                .with("withNull", means(pooled, true))
                .with("withoutNull", means(pooled, false))
                .with("split", result.split())
                .with("choices", result.choices())
                .with("repeats", result.repeats())
                .with("folds", result.folds().stream().map(EvaluationJson::fold).toList())
                .with(
                        "spread",
                        Json.object()
                                .with("accuracy", spread(result.spread(Evaluation.Fold::accuracy)))
                                .with("macroF1", spread(result.spread(Evaluation.Fold::macroF1)))
                                .with("weightedF1", spread(result.spread(Evaluation.Fold::weightedF1))))
                .with("classes", pooled.classes())
                .with(
                        "confusion",
                        indexes.stream()
                                .map(actual -> indexes.stream()
                                        .map(said -> mean(pooled.count(actual, said), result))
                                        .toList())
                                .toList())
                .with("perClass", indexes.stream().map(c -> activity(result, c)).toList())
                .with(
                        "importances",
                        Json.object()
                                .with("features", Json.of(importances.features()))
                                .with("statistics", Json.of(importances.statistics()))
                                .with("sensors", Json.of(importances.sensors()))
                                .with("placements", Json.of(importances.placements())));
    }

    private static Json activity(Evaluation result, int c) {
        Confusion pooled = result.pooled();
        String name = pooled.classes().get(c);
        Json json = Json.object()
                .with("name", name)
                .with("windows", pooled.windows(c) / result.passes())
                .with("precision", pooled.precision(c))
                .with("recall", pooled.recall(c))
                .with("f1", pooled.f1(c));
        Optional.ofNullable(result.rocs().get(name))
                .ifPresent(roc -> json.with("auc", roc.area())
                        .with(
                                "roc",
                                roc.points().stream()
                                        .map(point -> List.of(
                                                rounded(point.falsePositiveRate()), rounded(point.truePositiveRate())))
                                        .toList()));
        Optional.ofNullable(result.ward().get(name)).ifPresent(ward -> {
            Json frames = Json.object();
            Json rates = Json.object();
            Json events = Json.object();
            for (Ward.Frame kind : Ward.Frame.values()) {
                frames.with(camel(kind), mean(ward.count(kind), result));
                rates.with(camel(kind), ward.rate(kind));
            }
            Stream.of(Ward.Run.values()).forEach(kind -> events.with(camel(kind), mean(ward.count(kind), result)));
            json.with(
                    "ward",
                    Json.object().with("frames", frames).with("rates", rates).with("events", events));
        });
        return json;
    }

    private static String camel(Enum<?> kind) {
        return Pattern.compile("_(.)")
                .matcher(kind.name().toLowerCase(Locale.ROOT))
                .replaceAll(next -> next.group(1).toUpperCase(Locale.ROOT));
    }

    private static double rounded(double rate) {
        return Math.rint(rate * 1e4) / 1e4;
    }

    private static Number mean(long count, Evaluation result) {
        return result.passes() == 1 ? (Number) count : (Number) ((double) count / result.passes());
    }

    private static Json means(Confusion pooled, boolean withNull) {
        Function<Confusion.Means, Json> json = means -> Json.object()
                .with("precision", means.precision())
                .with("recall", means.recall())
                .with("f1", means.f1());
        return Json.object()
                .with("macro", json.apply(pooled.macro(withNull)))
                .with("weighted", json.apply(pooled.weighted(withNull)));
    }

    private static Json spread(Evaluation.Spread spread) {
        return Json.object()
                .with("mean", spread.mean())
                .with("sd", spread.deviation())
                .with("min", spread.least())
                .with("max", spread.greatest());
    }

    private static Json fold(Evaluation.Fold fold) {
        return Json.object()
                .with("name", fold.name())
                .with("trainingWindows", fold.trainingWindows())
                .with("windows", fold.windows())
                .with("accuracy", fold.accuracy())
                .with("macroF1", fold.macroF1())
                .with("weightedF1", fold.weightedF1());
    }
}
