package org.sinew.cli.internal.report;

import java.util.List;
import java.util.stream.IntStream;
import org.sinew.engine.Report;

/** An experiment's report as a page. */
public final class ReportPage {
    private static final double DEEPEST_SHADE = 0.36;

    private ReportPage() {}

    public static String html(Report report, Origin origin) {

        List<String> curves = report.sections().stream()
                .flatMap(section -> section.charts().stream())
                .flatMap(chart -> chart.curves().stream())
                .map(Report.Curve::name)
                .distinct()
                .toList();
        Page page = new Page();
        report.sections()
                .forEach(section -> page.section(section.title(), section.text(), out -> {
                    out.add("<div class=\"parts\">\n");
                    section.charts().forEach(chart -> new ChartDrawing(out, chart, curves).draw());
                    section.tables().forEach(table -> table(out, table));
                    out.add("</div>\n");
                }));
        return page.html(report.title(), origin, out -> {
            out.add("<ul class=\"notes\">\n");
            report.notes().forEach(note -> out.add("<li>{}</li>\n", note));
            out.add("</ul>\n");
        });
    }

    static void table(Markup out, Report.Table table) {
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
