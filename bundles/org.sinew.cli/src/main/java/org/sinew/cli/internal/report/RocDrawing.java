package org.sinew.cli.internal.report;

import java.util.Map;
import org.sinew.cli.internal.text.Words;
import org.sinew.engine.Roc;

/** A small chart for each class: many curves in one chart cannot be told apart. */
final class RocDrawing {
    private static final double SIDE = 130;

    private RocDrawing() {}

    static void draw(Markup out, Map<String, Roc> rocs) {
        out.add("<div class=\"multiples\">\n");
        rocs.forEach((name, roc) -> {
            if (!roc.points().isEmpty()) {
                Markup points = new Markup();
                roc.points()
                        .forEach(point -> points.add(
                                "{},{} ", SIDE * point.falsePositiveRate(), SIDE * (1 - point.truePositiveRate())));
                out.add("<figure><figcaption>{}</figcaption>", name)
                        .add(
                                "<svg class=\"plot\" viewBox=\"-20 -6 160 154\" role=\"img\" aria-label=\"ROC curve of {}\">",
                                name)
                        .add("<polygon points=\"{}130,130\" fill=\"#e3eff6\"/>", points)
                        .add(
                                "<path class=\"grid\" d=\"M0 0H130V130M0 130L130 0\" style=\"stroke:#c5cdd6\" stroke-dasharray=\"3 3\"/>")
                        .add(
                                "<path class=\"axis\" d=\"M0 0V130H130\"/><polyline points=\"{}\" stroke=\"#0072b2\"/>",
                                points)
                        .add(
                                "<text x=\"-11\" y=\"5\">1</text><text x=\"-11\" y=\"143\">0</text><text x=\"126\" y=\"143\">1</text>")
                        .add(
                                "<text x=\"124\" y=\"122\" text-anchor=\"end\">AUC {}</text></svg></figure>\n",
                                Words.measured(roc.area()));
            }
        });
        out.add("</div>\n");
    }
}
