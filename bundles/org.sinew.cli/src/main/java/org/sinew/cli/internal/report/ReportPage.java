package org.sinew.cli.internal.report;

import java.util.List;
import java.util.stream.IntStream;
import org.sinew.engine.Report;
import org.sinew.engine.Sinew;

/** A report as one page that needs no script, no network and no other file. */
public final class ReportPage {
    private static final String STYLE = """
            body { font: 15px/1.5 system-ui, sans-serif; color: #1c2530; background: #f3f5f7; margin: 0 }
            main { max-width: 1160px; margin: 0 auto; padding: 24px 16px }
            header, section { background: #fff; border: 1px solid #dde2e8; border-radius: 8px;
              padding: 20px 24px; margin-bottom: 16px }
            h1 { font-size: 26px; margin: 0 0 12px }
            h2 { font-size: 18px; margin: 0 0 6px }
            p, .notes { color: #465261; max-width: 62em; margin: 0 0 12px }
            .notes { padding-left: 18px }
            dl { display: grid; grid-template-columns: max-content 1fr; gap: 4px 16px; margin: 0 0 16px }
            dt { color: #5c6877 }
            dd { margin: 0 }
            dd, h1, h2, .notes { overflow-wrap: anywhere }
            code { font: 13px ui-monospace, monospace }
            code span { display: inline-block }
            nav { display: flex; flex-wrap: wrap; gap: 6px }
            nav a { font-size: 13px; color: #075a8c; background: #e9f2f8; padding: 2px 10px; border-radius: 12px;
              text-decoration: none }
            .parts { display: flex; flex-wrap: wrap; gap: 16px 24px; align-items: flex-start }
            figure { flex: 1 1 320px; max-width: 500px; margin: 0 }
            figcaption { font-size: 13px; color: #465261; text-align: center }
            .plot { width: 100%; height: auto }
            .plot text { font-size: 13px; fill: #465261 }
            .grid { stroke: #e6eaee }
            .axis { stroke: #8792a0; fill: none }
            polyline { fill: none; stroke-width: 1.8; stroke-linejoin: round }
            .legend { display: flex; flex-wrap: wrap; justify-content: center; gap: 0 14px; list-style: none;
              font-size: 12px; margin: 4px 0 0; padding: 0 }
            .legend svg { margin-right: 5px; vertical-align: -2px }
            .table { flex: 1 1 auto; max-width: 100%; overflow-x: auto }
            table { border-collapse: collapse; width: 100%; font-size: 13px; font-variant-numeric: tabular-nums }
            th, td { padding: 5px 10px; text-align: right; border-bottom: 1px solid #e6eaee }
            th { border-bottom: 2px solid #c5cdd6; vertical-align: bottom }
            .label { text-align: left; white-space: nowrap }
            @media print { body { background: none } nav { display: none } section { break-inside: avoid } }
            """;
    private static final double DEEPEST_SHADE = 0.36;

    private ReportPage() {}

    public static String html(Report report, Origin origin) {
        Markup out = new Markup()
                .add("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .add("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
                .add("<title>{}</title>\n<style>\n", report.title())
                .add(STYLE)
                .add("</style>\n</head>\n<body>\n<main>\n");
        header(out, report, origin);
        List<String> curves = report.sections().stream()
                .flatMap(section -> section.charts().stream())
                .flatMap(chart -> chart.curves().stream())
                .map(Report.Curve::name)
                .distinct()
                .toList();
        for (int s = 0; s < report.sections().size(); s++) {
            Report.Section section = report.sections().get(s);
            out.add("<section id=\"s{}\">\n<h2>{}</h2>\n", s + 1, section.title());
            if (!section.text().isEmpty()) {
                out.add("<p>{}</p>\n", section.text());
            }
            out.add("<div class=\"parts\">\n");
            section.charts().forEach(chart -> new ChartDrawing(out, chart, curves).draw());
            section.tables().forEach(table -> table(out, table));
            out.add("</div>\n</section>\n");
        }
        return out.add("</main>\n</body>\n</html>\n").toString();
    }

    private static void header(Markup out, Report report, Origin origin) {
        out.add("<header>\n<h1>{}</h1>\n<dl>\n", report.title())
                .add(
                        "<dt>Data</dt><dd>{}</dd>\n<dt>Seed</dt><dd>{}</dd>\n",
                        origin.data().isEmpty() ? "simulated" : origin.data(),
                        origin.seed())
                .add("<dt>Made by</dt><dd>Sinew {}</dd>\n", Sinew.version())
                .add("<dt>To repeat</dt><dd><code>");
        // Lines break between words, and not after an option's hyphens.
        origin.words().forEach(word -> out.add("<span>{}</span> ", word));
        out.add("</code></dd>\n</dl>\n<ul class=\"notes\">\n");
        report.notes().forEach(note -> out.add("<li>{}</li>\n", note));
        out.add("</ul>\n<nav>\n");
        for (int s = 0; s < report.sections().size(); s++) {
            out.add("<a href=\"#s{}\">{}</a>\n", s + 1, report.sections().get(s).title());
        }
        out.add("</nav>\n</header>\n");
    }

    private static void table(Markup out, Report.Table table) {
        out.add("<div class=\"table\"><table>\n<thead><tr>");
        table.labels().forEach(label -> out.add("<th class=\"label\">{}</th>", label));
        table.measures().forEach(measure -> out.add("<th>{}</th>", measure.name()));
        out.add("</tr></thead>\n<tbody>\n");
        for (Report.Row row : table.rows()) {
            out.add("<tr>");
            row.labels().forEach(label -> out.add("<td class=\"label\">{}</td>", label));
            figures(out, table.measures(), row.values());
            out.add("</tr>\n");
        }
        out.add("</tbody></table></div>\n");
    }

    private static void figures(Markup out, List<Report.Measure> measures, List<Double> values) {
        double greatest = IntStream.range(0, values.size())
                .filter(c -> measures.get(c).style() == Report.Style.RELATIVE)
                .mapToDouble(values::get)
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        for (int c = 0; c < values.size(); c++) {
            double value = values.get(c);
            Report.Style style = measures.get(c).style();
            // The square spreads out the high scores, where methods differ by little.
            double shade = switch (style) {
                case FRACTION -> value * value;
                case RELATIVE -> value / greatest;
                case COUNT, NUMBER -> 0;
            };
            out.add(
                    "<td style=\"background:rgba(0,114,178,{})\">{}</td>",
                    shade > 0 && shade <= 1 ? shade * DEEPEST_SHADE : 0,
                    ReportText.figure(value, style));
        }
    }
}
