package org.sinew.cli.internal.report;

import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.cli.internal.text.Json;
import org.sinew.cli.internal.text.Table;
import org.sinew.cli.internal.text.Words;
import org.sinew.engine.Report;

/** A report for a terminal or a program. */
public final class ReportText {
    private ReportText() {}

    public static String text(Report report) {
        StringBuilder text = new StringBuilder(Words.printable(report.title())).append("\n\n");
        report.notes().forEach(note -> text.append(Words.wrap(Words.printable(note), "- ", "  ")));
        for (Report.Section section : report.sections()) {
            text.append('\n').append(Words.printable(section.title())).append('\n');
            if (!section.text().isEmpty()) {
                text.append(Words.wrap(Words.printable(section.text()), "", ""));
            }
            section.tables().forEach(table -> text.append('\n').append(aligned(table)));
        }
        return text.toString();
    }

    private static Table aligned(Report.Table table) {
        Table aligned = new Table(Stream.concat(
                        table.labels().stream(), table.measures().stream().map(measure -> ">" + measure.name()))
                .map(Words::printable)
                .toArray(String[]::new));
        for (Report.Row row : table.rows()) {
            Stream<String> figures = IntStream.range(0, row.values().size())
                    .mapToObj(c ->
                            figure(row.values().get(c), table.measures().get(c).style()));
            aligned.row(Stream.concat(row.labels().stream(), figures).toArray(String[]::new));
        }
        return aligned;
    }

    static String figure(double value, Report.Style style) {
        if (!Double.isFinite(value)) {
            return "-";
        }
        return switch (style) {
            case COUNT -> Words.whole(Math.round(value));
            case FRACTION -> Words.percent(value);
            case NUMBER -> Words.measured(value);
            case RELATIVE -> String.format(Locale.ROOT, "%.2f", value);
        };
    }

    public static Json json(Report report, Origin origin) {
        return Json.of(report.figures())
                .with("experiment", origin.experiment())
                .with("data", origin.data())
                .with("seed", origin.seed())
                .with("command", origin.command())
                .with("title", report.title())
                .with("notes", report.notes())
                .with(
                        "sections",
                        report.sections().stream()
                                .map(section -> Json.object()
                                        .with("title", section.title())
                                        .with("text", section.text())
                                        .with(
                                                "tables",
                                                section.tables().stream()
                                                        .map(ReportText::json)
                                                        .toList())
                                        .with(
                                                "charts",
                                                section.charts().stream()
                                                        .map(ReportText::json)
                                                        .toList()))
                                .toList());
    }

    private static Json json(Report.Table table) {
        return Json.object()
                .with(
                        "columns",
                        Stream.concat(
                                        table.labels().stream(),
                                        table.measures().stream().map(Report.Measure::name))
                                .toList())
                .with(
                        "rows",
                        table.rows().stream()
                                .map(row -> Stream.<Object>concat(row.labels().stream(), row.values().stream())
                                        .toList())
                                .toList());
    }

    private static Json json(Report.Chart chart) {
        return Json.object()
                .with("title", chart.title())
                .with("form", chart.form().name().toLowerCase(Locale.ROOT))
                .with("x", chart.x().name())
                .with("y", chart.y().name())
                .with(
                        "curves",
                        chart.curves().stream()
                                .map(curve -> Json.object()
                                        .with("name", curve.name())
                                        .with("x", curve.x())
                                        .with("y", curve.y()))
                                .toList());
    }
}
