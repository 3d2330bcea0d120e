package org.sinew.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What an {@link Experiment} found. All text is plain, and NaN is a figure that could not be had.
 *
 * @param notes how it was measured, and what was left out
 * @param figures its headline results for programs, which its JSON has at the top under these names
 */
public record Report(String title, List<String> notes, List<Section> sections, Map<String, Double> figures) {

    public Report(String title, List<String> notes, List<Section> sections) {
        this(title, notes, sections, Map.of());
    }

    public Report {
        notes = List.copyOf(notes);
        sections = List.copyOf(sections);
        figures = Collections.unmodifiableMap(new LinkedHashMap<>(figures));
    }

    /**
     * One finding. A terminal shows no charts, so the tables should hold the figures.
     *
     * @param text what the figures are; may be empty
     */
    public record Section(String title, String text, List<Table> tables, List<Chart> charts) {
        public Section {
            tables = List.copyOf(tables);
            charts = List.copyOf(charts);
        }
    }

    /** How numbers are shown. */
    public enum Style {
        COUNT,
        NUMBER,
        /** From 0 to 1, shown as a percentage. */
        FRACTION,
        /** A size to be compared with the others in its row. */
        RELATIVE
    }

    /** A column of numbers, or an axis. */
    public record Measure(String name, Style style) {}

    /**
     * Columns of text, followed by columns of numbers.
     *
     * @param labels the headings of the columns of text
     */
    public record Table(List<String> labels, List<Measure> measures, List<Row> rows) {
        public Table {
            labels = List.copyOf(labels);
            measures = List.copyOf(measures);
            rows = List.copyOf(rows);
            for (Row row : rows) {
                if (row.labels().size() != labels.size() || row.values().size() != measures.size()) {
                    throw new IllegalArgumentException(row + " does not fit the columns " + labels + measures);
                }
            }
        }
    }

    /** One line of a table. */
    public record Row(List<String> labels, List<Double> values) {
        public Row {
            labels = List.copyOf(labels);
            values = List.copyOf(values);
        }
    }

    /** How a chart shows its curves. */
    public enum Form {
        LINES,
        /** A histogram: each point is a bar that stands on 0, and the bars are as wide as the least step across. */
        BARS
    }

    /** Curves on shared axes. Curves of one name look alike throughout a report. */
    public record Chart(String title, Measure x, Measure y, List<Curve> curves, Form form) {
        public Chart(String title, Measure x, Measure y, List<Curve> curves) {
            this(title, x, y, curves, Form.LINES);
        }

        public Chart {
            curves = List.copyOf(curves);
        }
    }

    /** Points, joined in their order. */
    public record Curve(String name, List<Double> x, List<Double> y) {
        public Curve {
            x = List.copyOf(x);
            y = List.copyOf(y);
            if (x.size() != y.size()) {
                throw new IllegalArgumentException(name + " has " + x.size() + " x and " + y.size() + " y");
            }
        }
    }
}
