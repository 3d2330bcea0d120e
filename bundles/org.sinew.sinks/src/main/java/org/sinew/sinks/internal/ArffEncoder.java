package org.sinew.sinks.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.format.Quoting;
import org.sinew.api.live.Encoder;
import org.sinew.api.live.Encoding;

/** Weka's format. Text is a string attribute, since the header is written before all names are known. */
@Component
@Describe(id = "arff", name = "ARFF", help = "A table for Weka, with the columns that CSV has.")
public final class ArffEncoder implements Encoder {
    @Override
    public Encoding start(Context context) {
        return new TableEncoding(new TableEncoding.Dialect("ARFF", ArffEncoder::header, ArffEncoder::quoted, "?"));
    }

    private static String header(List<Columns.Column> columns) {
        return columns.stream()
                .map(column -> "@attribute " + quoted(column.name()) + (column.text() ? " string\n" : " numeric\n"))
                .collect(Collectors.joining("", "@relation sinew\n\n", "\n@data\n"));
    }

    private static String quoted(String text) {
        return Quoting.arff(Printable.cell(text));
    }
}
