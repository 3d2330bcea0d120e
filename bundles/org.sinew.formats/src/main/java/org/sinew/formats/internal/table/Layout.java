package org.sinew.formats.internal.table;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.sinew.api.data.Sensor;
import org.sinew.formats.internal.text.Rows;
import org.sinew.formats.internal.text.TextFile;

/**
 * All that must be known before the first row is read. {@link Sniffer} finds the dialect, a {@link Vendor} and the
 * {@link Preamble} add to the hints, {@link Header} gives the columns their roles, {@link Survey} looks at the first
 * rows' cells and {@link TimingSurvey} at their times. {@link TableReading} then needs only this.
 *
 * @param columns for each sensor, the column of each of its channels
 * @param notes what was assumed
 */
record Layout(
        Dialect dialect,
        Rows.Shape shape,
        Roles roles,
        Timing timing,
        List<Sensor> sensors,
        List<int[]> columns,
        Hints hints,
        List<String> notes) {
    /** The columns of text, each of which may be {@link Header#ABSENT}. */
    record Roles(int subject, int recording, int label) {
        /** Whether the rows may be of more than one recording. */
        boolean divides() {
            return subject != Header.ABSENT || recording != Header.ABSENT;
        }
    }

    static Layout of(TextFile file, Hints given, Consumer<String> warnings) throws IOException {
        Remarks remarks = new Remarks(warnings);
        Dialect dialect = Sniffer.sniff(file, given, warnings);
        Hints hints = given.over(known(Clues.of(file, dialect), remarks)).over(Preamble.read(dialect.titles()));
        Header.Origin origin = new Header.Origin(file.name(), file.place(Math.max(1, dialect.headerLine())), "--read ");
        Header header = new Header(origin, dialect.names(), hints, remarks);
        Survey survey = Survey.of(file, dialect, header);
        Rows.Shape shape = dialect.shape(survey.mark(hints.decimal), survey.trailing(), header.textFirst());
        remarks.note(form(dialect, shape, survey));
        List<Channels.Group> groups = header.groups(survey);
        boolean motion = groups.stream()
                .flatMap(group -> group.channels().stream())
                .anyMatch(channel -> Vocabulary.VECTORS.contains(channel.quantity()));
        Timing timing =
                new TimingSurvey(file, dialect, shape, header, hints, remarks).timing(motion, given.rate.isPresent());
        return new Layout(
                dialect,
                shape,
                new Roles(header.subject(), header.recording(), header.label()),
                timing,
                groups.stream()
                        .map(group -> new Sensor(group.sensor(), group.channels(), timing.rateHz()))
                        .toList(),
                groups.stream().map(Channels.Group::columns).toList(),
                hints,
                remarks.notes());
    }

    /** What follows from who wrote the file, and from its name. */
    private static Hints known(Clues clues, Remarks remarks) throws IOException {
        Hints hints = new Hints();
        PathName.of(clues.file()).ifPresent(name -> hints.quantity = name.quantity());
        Optional<Vendor> vendor = Vendor.of(clues);
        if (vendor.isPresent()) {
            remarks.note("it is an export of " + vendor.get().title());
            vendor.get().advise(clues, hints);
        }
        return hints;
    }

    private static String form(Dialect dialect, Rows.Shape shape, Survey survey) {
        return (dialect.arff() ? "ARFF" : dialect.separator().name().toLowerCase(Locale.ROOT) + "s between cells")
                + (shape.mark() == ',' ? ", decimal commas" : "")
                + (survey.encoding().isEmpty() ? "" : ", in " + survey.encoding())
                + (dialect.headerLine() > 1 ? "; the rows begin below line " + dialect.headerLine() : "");
    }

    /** The same with other names for the sensors. */
    Layout renaming(UnaryOperator<String> naming) {
        List<Sensor> renamed = sensors.stream()
                .map(sensor -> new Sensor(naming.apply(sensor.name()), sensor.channels(), sensor.rateHz()))
                .toList();
        return new Layout(dialect, shape, roles, timing, renamed, columns, hints, notes);
    }
}
