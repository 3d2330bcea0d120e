package org.sinew.workbench.internal.training;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sinew.engine.Confusion;
import org.sinew.engine.Evaluation;
import org.sinew.workbench.internal.ui.Look;
import org.sinew.workbench.internal.ui.Sheet;
import org.sinew.workbench.internal.ui.Widgets;

/** An evaluation: its headline, the scores of each class and fold, and the confusion matrix. */
final class Results {
    private final Label warnings;
    private final Label headline;
    private final Label source;
    private final SashForm sides;
    private final Sheet<Integer> classes;
    private final Sheet<Integer> folds;
    private final ConfusionChart matrix;

    Results(Composite page) {
        warnings = Widgets.hint(page, "");
        warnings.setForeground(Look.DOUBTFUL);
        Widgets.wide(new Label(page, SWT.SEPARATOR | SWT.HORIZONTAL));
        headline = Widgets.paragraph(page, "");
        headline.setFont(Look.font(18, SWT.BOLD));
        source = Widgets.hint(page, "");
        sides = Widgets.large(new SashForm(page, SWT.HORIZONTAL));
        SashForm tables = new SashForm(sides, SWT.VERTICAL);
        classes = new Sheet<>(tables, "Activity:36", ">Windows:17", ">Precision:17", ">Recall:15", ">F1:15");
        folds = new Sheet<>(tables, "Held out:36", ">Windows:17", ">Accuracy:23", ">Macro F1:24");
        matrix = new ConfusionChart(sides);
        tables.setWeights(5, 3);
        sides.setWeights(2, 3);
        Stream.of(tables, sides).forEach(sash -> sash.setSashWidth(8));
    }

    void show(Optional<Training.Named<Evaluation>> result, List<String> cautions) {
        String more = cautions.size() > 3 ? "\nand " + (cautions.size() - 3) + " more" : "";
        Widgets.show(
                warnings,
                cautions.stream().limit(3).map(text -> "Warning: " + text).collect(Collectors.joining("\n")) + more);
        warnings.setToolTipText(Widgets.plain(String.join("\n", cautions)));
        ((GridData) warnings.getLayoutData()).exclude = cautions.isEmpty();
        sides.setVisible(result.isPresent());
        if (result.isEmpty()) {
            Widgets.show(
                    source,
                    "Evaluate tells how well the chain does on people that it was not trained on. Train makes the model to run.");
            return;
        }
        Evaluation evaluation = result.get().value();
        Confusion pooled = evaluation.pooled();
        Widgets.show(
                headline,
                "Accuracy " + Look.percent(pooled.accuracy()) + "     Macro F1 " + Look.percent(pooled.macroF1())
                        + "     Weighted F1 " + Look.percent(pooled.weightedF1()));
        Widgets.show(
                source,
                result.get().name() + ": " + whole(pooled.windows()) + " windows, split by " + evaluation.split());
        classes.show(IntStream.range(0, pooled.classes().size())
                .mapToObj(c -> new Sheet.Row<>(
                        c,
                        "",
                        List.of(
                                pooled.classes().get(c),
                                whole(pooled.windows(c)),
                                Look.percent(pooled.precision(c)),
                                Look.percent(pooled.recall(c)),
                                Look.percent(pooled.f1(c)))))
                .toList());
        folds.show(IntStream.range(0, evaluation.folds().size())
                .mapToObj(f -> {
                    Evaluation.Fold fold = evaluation.folds().get(f);
                    return new Sheet.Row<>(
                            f,
                            "",
                            List.of(
                                    fold.name(),
                                    whole(fold.windows()),
                                    Look.percent(fold.accuracy()),
                                    Look.percent(fold.macroF1())));
                })
                .toList());
        matrix.show(pooled);
    }

    private static String whole(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }
}
