package org.sinew.engine.internal.export;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sinew.api.Durations;
import org.sinew.api.format.Quoting;
import org.sinew.engine.FileForm;
import org.sinew.engine.internal.component.Names;

/**
 * A table being written as CSV or ARFF. ARFF lists the values of its text columns above the rows, so there the rows
 * wait in a temporary file.
 */
final class Sheet implements Closeable {
    private final boolean arff;
    private final OutputStream out;
    private final List<Column> columns;
    private final List<Set<String>> seen = new ArrayList<>();
    private final @Nullable Spool spool;
    private final Writer rows;
    private final StringBuilder row = new StringBuilder();
    private int next;

    record Column(String name, boolean text) {}

    Sheet(FileForm form, List<Column> columns, OutputStream out) throws IOException {
        arff = form == FileForm.ARFF;
        this.out = out;
        this.columns = columns;
        columns.forEach(column -> seen.add(new TreeSet<>(Names.NATURAL)));
        spool = arff ? new Spool() : null;
        rows = spool == null
                ? new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16)
                : spool.writer();
        if (!arff) {
            rows.write(columns.stream()
                    .map(column -> Quoting.csv(column.name()))
                    .collect(Collectors.joining(",", "", "\n")));
        }
    }

    /** The shortest text that reads back as the same number. */
    static String number(double value, String missing) {
        if (!Double.isFinite(value)) {
            return missing;
        }
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    Sheet text(String cell) {
        // Readers of tables, Sinew's among them, take a row for a line.
        String text = cell.replaceAll("\\R", " ");
        if (arff && !text.isEmpty()) {
            seen.get(next).add(text);
        }
        return add(!arff ? Quoting.csv(text) : text.isEmpty() ? "?" : Quoting.arff(text));
    }

    Sheet time(long nanos) {
        return add(Durations.seconds(nanos));
    }

    Sheet numbers(double[] values) {
        for (double value : values) {
            add(number(value, arff ? "?" : ""));
        }
        return this;
    }

    private Sheet add(String cell) {
        row.append(cell).append(++next == columns.size() ? '\n' : ',');
        if (next == columns.size()) {
            try {
                rows.append(row);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            row.setLength(0);
            next = 0;
        }
        return this;
    }

    /** Completes the table. The stream stays open. */
    void finish() throws IOException {
        rows.flush();
        if (spool != null) {
            StringBuilder header = new StringBuilder("@relation sinew\n\n");
            for (int c = 0; c < columns.size(); c++) {
                String values = seen.get(c).isEmpty()
                        ? "string"
                        : seen.get(c).stream().map(Quoting::arff).collect(Collectors.joining(",", "{", "}"));
                header.append("@attribute ")
                        .append(Quoting.arff(columns.get(c).name()))
                        .append(' ')
                        .append(columns.get(c).text() ? values : "numeric")
                        .append('\n');
            }
            spool.copy(header + "\n@data\n", out);
        }
    }

    @Override
    public void close() throws IOException {
        if (spool != null) {
            spool.close();
        }
    }
}
