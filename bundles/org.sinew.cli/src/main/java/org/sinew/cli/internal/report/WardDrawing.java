package org.sinew.cli.internal.report;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.sinew.cli.internal.text.Words;
import org.sinew.engine.Evaluation;
import org.sinew.engine.Ward;

/** Ward's diagrams, as three bars for each class. Errors that mirror each other have the same colour. */
final class WardDrawing {
    private static final List<String> FRAME_COLOURS = List.of("#bfe3d3", "#d55e00", "#e69f00", "#56b4e9", "#0072b2");
    private static final List<String> RUN_COLOURS =
            List.of("#d55e00", "#e69f00", "#cc79a7", "#56b4e9", "#bfe3d3", "#a9d9f4", "#e6bcd3", "#f3cf80", "#6a3d9a");
    private static final Set<String> DARK = Set.of("#d55e00", "#0072b2", "#6a3d9a");

    /** The share of a bar that one character of a figure needs. */
    private static final double ROOMY = 0.038;

    private record Part(String name, String colour, double share, String figure) {}

    private WardDrawing() {}

    static void draw(Markup out, Evaluation result) {
        out.add(
                        "<div class=\"table\"><table class=\"ward\">\n<thead><tr><th style=\"width:15%\">Class</th><th>Its frames</th><th>The other frames</th>")
                .add(
                        "<th style=\"width:6%;text-align:right\">Events</th><th style=\"width:30%;text-align:center\">What became of them</th><th style=\"width:6%\">Returns</th></tr></thead>\n<tbody>\n");
        result.ward().forEach((name, ward) -> {
            out.add("<tr><td class=\"label\" title=\"{}\">{}</td>", name, name);
            bar(out, frames(ward, true));
            bar(out, frames(ward, false));
            out.add("<td>{}</td>", count(ward.events(), result));
            bar(out, runs(ward, result));
            out.add("<td class=\"label\">{}</td></tr>\n", count(ward.returns(), result));
        });
        Ward any = result.ward().values().iterator().next();
        out.add("</tbody>\n<tfoot><tr><td></td>");
        legend(out, frames(any, true), 1);
        legend(out, frames(any, false), 1);
        legend(out, runs(any, result), 3);
        out.add("</tr></tfoot></table></div>\n");
    }

    private static List<Part> frames(Ward ward, boolean positive) {
        List<Ward.Frame> kinds = Stream.of(Ward.Frame.values())
                .filter(kind -> kind.isPositive() == positive)
                .toList();
        return kinds.stream()
                .map(kind -> new Part(
                        word(kind),
                        FRAME_COLOURS.get(kinds.indexOf(kind)),
                        ward.rate(kind),
                        Words.percent(ward.rate(kind))))
                .toList();
    }

    private static List<Part> runs(Ward ward, Evaluation result) {
        List<Ward.Run> kinds = List.of(Ward.Run.values());
        double all = (double) kinds.stream().mapToLong(ward::count).sum();
        return kinds.stream()
                .map(kind -> new Part(
                        word(kind),
                        RUN_COLOURS.get(kinds.indexOf(kind)),
                        (double) ward.count(kind) / all,
                        count(ward.count(kind), result)))
                .toList();
    }

    private static String count(long count, Evaluation result) {
        return Words.whole(Math.round((double) count / result.passes()));
    }

    private static String word(Enum<?> kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static void bar(Markup out, List<Part> parts) {
        out.add("<td><div class=\"bar\">");
        for (Part part : parts) {
            if (part.share > 0) {
                out.add(
                        "<span style=\"width:{}%;background:{};color:{}\" title=\"{}: {}\">{}</span>",
                        100 * part.share,
                        part.colour,
                        DARK.contains(part.colour) ? "#fff" : "inherit",
                        part.name,
                        part.figure,
                        part.share >= ROOMY * (part.figure.length() + 1) ? part.figure : "");
            }
        }
        out.add("</div></td>");
    }

    private static void legend(Markup out, List<Part> parts, int columns) {
        out.add("<td colspan=\"{}\"><ul class=\"legend\">", columns);
        parts.forEach(part -> out.add("<li><i style=\"background:{}\"></i>{}</li>", part.colour, part.name));
        out.add("</ul></td>");
    }
}
