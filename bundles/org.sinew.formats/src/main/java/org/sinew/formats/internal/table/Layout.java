package org.sinew.formats.internal.table;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.sinew.api.data.Sensor;
import org.sinew.formats.internal.text.Lines;
import org.sinew.formats.internal.text.Rows;
import org.sinew.formats.internal.text.TextFile;

/**
 * All that must be known before the first row is read. {@link Sniffer} finds the dialect, {@link Header} gives the
 * columns their roles, {@link Survey} looks at the first rows' cells and {@link Timing} at their times.
 * {@link TableReading} then needs only this, so other kinds of table need only another way to fill it in.
 *
 * @param columns for each sensor, the column of each of its channels
 */
record Layout(
        Dialect dialect,
        Rows.Shape shape,
        int time,
        int subject,
        int label,
        Timing timing,
        List<Sensor> sensors,
        List<int[]> columns) {
    static Layout of(TextFile file, TableFormat.Parameters parameters, Consumer<String> warnings) throws IOException {
        Dialect dialect = Sniffer.sniff(file, parameters, warnings);
        Header.Origin origin = new Header.Origin(file.name(), file.place(dialect.headerLine()), "--read ");
        Header header = new Header(origin, dialect.names(), parameters, warnings);
        Survey survey = Survey.of(file, dialect, header);
        List<Header.Group> groups = header.groups(survey);
        Rows.Shape shape = dialect.shape(survey.mark(parameters.decimal()), survey.trailing(), header.textFirst());
        Timing timing;
        try (Lines lines = file.open()) {
            dialect.skipHeader(lines);
            timing = Timing.of(file, new Rows(file, lines, shape), header, parameters, warnings);
        }
        return new Layout(
                dialect,
                shape,
                header.time(),
                header.subject(),
                header.label(),
                timing,
                groups.stream()
                        .map(group -> new Sensor(group.sensor(), group.channels(), timing.rateHz()))
                        .toList(),
                groups.stream().map(Header.Group::columns).toList());
    }
}
