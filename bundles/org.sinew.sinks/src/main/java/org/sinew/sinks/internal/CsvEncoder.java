package org.sinew.sinks.internal;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.live.Encoder;
import org.sinew.api.live.Encoding;

/** Comma-separated values, as RFC 4180 has them but with LF at the ends of lines. */
@Component
@Describe(
        id = "csv",
        name = "CSV",
        help = "A table with a header. One sensor's signal is in the layout that Sinew reads.")
public final class CsvEncoder implements Encoder {
    private static final Pattern FORMULA =
            Pattern.compile("(?!-?\\d+(\\.\\d+)?\\z)\\s*[-=+@].*|[\\t\\r].*", Pattern.DOTALL);
    private static final Pattern SPECIAL = Pattern.compile("[\",;\\t\\r\\n]");

    @Override
    public Encoding start(Context context) {
        return new TableEncoding(new TableEncoding.Dialect("CSV", CsvEncoder::header, CsvEncoder::cell, ""));
    }

    private static String header(List<Columns.Column> columns) {
        return columns.stream().map(column -> cell(column.name())).collect(Collectors.joining(",", "", "\n"));
    }

    /** Behind an apostrophe if a spreadsheet would take it for a formula. */
    private static String cell(String text) {
        String safe = (FORMULA.matcher(text).matches() ? "'" : "") + Printable.cell(text);
        return SPECIAL.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }
}
