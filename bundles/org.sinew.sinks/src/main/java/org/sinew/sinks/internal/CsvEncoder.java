package org.sinew.sinks.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.format.Quoting;
import org.sinew.api.live.Encoder;
import org.sinew.api.live.Encoding;

/** Comma-separated values, as RFC 4180 has them but with LF at the ends of lines. */
@Component
@Describe(
        id = "csv",
        name = "CSV",
        help = "A table with a header. One sensor's signal is in the layout that Sinew reads.")
public final class CsvEncoder implements Encoder {
    @Override
    public Encoding start(Context context) {
        return new TableEncoding(new TableEncoding.Dialect("CSV", CsvEncoder::header, CsvEncoder::cell, ""));
    }

    private static String header(List<Columns.Column> columns) {
        return columns.stream().map(column -> cell(column.name())).collect(Collectors.joining(",", "", "\n"));
    }

    private static String cell(String text) {
        return Quoting.csv(Printable.cell(text));
    }
}
