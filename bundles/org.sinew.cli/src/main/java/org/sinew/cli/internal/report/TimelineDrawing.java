package org.sinew.cli.internal.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.sinew.api.data.Decision;
import org.sinew.cli.internal.text.Words;
import org.sinew.engine.Evaluation;

/** Truth above prediction, with the mistakes marked below. Its size does not grow with the data. */
final class TimelineDrawing {
    private static final int MOST_LINES = 20;
    private static final int STRETCHES_IN_A_ROW = 200;
    private static final int SLICES = 2000;
    private static final double WIDTH = 1000;
    private static final String WRONG = "wrong";
    private static final List<String> COLOURS = List.of(
            "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#6a3d9a", "#e8d93a", "#8c6d31",
            "#9ed36a", "#1b3a5c", "#f7b6a1", "#0b5d46", "#c5b0e3", "#b5e4ec", "#8b1a3a", "#7f8c1e", "#f04f8a",
            "#5a5a5a", "#d9c59a");

    private final Markup out;
    private final List<String> classes;

    TimelineDrawing(Markup out, List<String> classes) {
        this.out = out;
        this.classes = classes;
    }

    void draw(List<Evaluation.Timeline> all) {
        int each = (all.size() + MOST_LINES - 1) / MOST_LINES;
        for (int from = 0; from < all.size(); from += each) {
            List<Evaluation.Timeline> some = all.subList(from, Math.min(all.size(), from + each));
            String name = some.get(0).name()
                    + (some.size() == 1
                            ? ""
                            : " to " + some.get(some.size() - 1).name());
            List<Evaluation.Stretch> stretches =
                    some.stream().flatMap(line -> line.stretches().stream()).toList();
            int rows = Math.max(1, Math.min(MOST_LINES / 2 / all.size(), stretches.size() / STRETCHES_IN_A_ROW));
            line(name, stretches, rows);
        }
        out.add("<ul class=\"legend\">");
        classes.forEach(name -> out.add("<li><i style=\"background:{}\"></i>{}</li>", colour(name), name));
        out.add("</ul>\n");
    }

    private void line(String name, List<Evaluation.Stretch> stretches, int rows) {
        Duration whole = stretches.stream().map(Evaluation.Stretch::length).reduce(Duration.ZERO, Duration::plus);
        List<Evaluation.Stretch> slices = new ArrayList<>();
        double reached = 0;
        for (Evaluation.Stretch stretch : stretches) {
            reached +=
                    (double) stretch.length().toNanos() / Math.max(1, (double) whole.toMillis() * 1e6) * SLICES * rows;
            while (slices.size() + 0.5 < Math.min(reached, SLICES * rows)) {
                slices.add(stretch);
            }
        }
        out.add("<h3>{} ({}{})</h3>\n", name, Words.time(whole), rows == 1 ? "" : ", in " + rows + " rows");
        for (int from = 0; from < slices.size(); from += SLICES) {
            rows(name, slices.subList(from, Math.min(slices.size(), from + SLICES)));
        }
    }

    private void rows(String name, List<Evaluation.Stretch> slices) {
        out.add(
                "<svg class=\"plot\" viewBox=\"-80 0 1080 64\" role=\"img\" aria-label=\"Timeline of {}\" shape-rendering=\"crispEdges\">",
                name);
        row("true", 0, 18, slices.stream().map(Evaluation.Stretch::actual).toList(), this::colour);
        row(
                "predicted",
                20,
                18,
                slices.stream().map(Evaluation.Stretch::predicted).toList(),
                this::colour);
        row(
                WRONG,
                42,
                10,
                slices.stream()
                        .map(slice -> slice.actual().equals(slice.predicted()) ? "" : WRONG)
                        .toList(),
                any -> "#1c2530");
        out.add("</svg>\n");
    }

    private void row(String title, int top, int height, List<String> names, UnaryOperator<String> colours) {
        out.add("<text x=\"-8\" y=\"{}\" text-anchor=\"end\">{}</text>", top + height / 2 + 4, title);
        Map<String, Markup> paths = new LinkedHashMap<>();
        int from = 0;
        for (int to = 1; to <= names.size(); to++) {
            if (to == names.size() || !names.get(to).equals(names.get(from))) {
                paths.computeIfAbsent(names.get(from), name -> new Markup())
                        .add(
                                "M{} {}H{}v{}H{}z",
                                WIDTH * from / SLICES,
                                top,
                                WIDTH * to / SLICES,
                                height,
                                WIDTH * from / SLICES);
                from = to;
            }
        }
        paths.remove("");
        paths.forEach((name, path) ->
                out.add("<path d=\"{}\" fill=\"{}\"><title>{}</title></path>", path, colours.apply(name), name));
    }

    private String colour(String name) {
        int index = classes.indexOf(name);
        if (name.equals(Decision.NULL_CLASS)) {
            return "#e3e7eb";
        }
        return index < COLOURS.size()
                ? COLOURS.get(index)
                : "hsl(" + index * 137 % 360 + ",55%," + (35 + index % 3 * 17) + "%)";
    }
}
