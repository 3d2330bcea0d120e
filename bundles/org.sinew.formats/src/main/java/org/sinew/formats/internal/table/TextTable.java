package org.sinew.formats.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sinew.formats.internal.text.Cells;
import org.sinew.formats.internal.text.Lines;
import org.sinew.formats.internal.text.Rows;
import org.sinew.formats.internal.text.TextFile;
import org.sinew.formats.internal.text.Texts;
import org.sinew.formats.internal.text.Timestamps;

/**
 * A small table of times and text, such as one of labels. It is found and decoded as tables of samples are.
 *
 * @param keys the name of each column in lower case, without its unit
 * @param scales the unit of time that each column states, or auto
 */
public record TextTable(List<String> keys, List<TimeScale> scales, List<Row> rows) {
    private static final int MOST_ROWS = 1_000_000;

    /**
     * One row.
     *
     * @param times for each cell that is a date and time or a time of day, its nanoseconds; otherwise
     *     {@link Timestamps#INVALID}
     */
    public record Row(long line, List<String> texts, long[] times) {}

    /** Warns of texts in a column that differ only in letter case or punctuation. */
    public void warnOfLookalikes(int column, TextFile file, Consumer<String> warnings) {
        Map<String, String> first = new HashMap<>();
        rows.stream()
                .map(row -> row.texts.get(column))
                .distinct()
                .filter(text -> !text.matches("[-\\d.,]*"))
                .forEach(text -> {
                    String other = first.putIfAbsent(Names.folded(text), text);
                    if (other != null) {
                        warnings.accept(file.name() + ": " + Texts.quote(text) + " and " + Texts.quote(other)
                                + " count as different labels; if they are one, spell them alike");
                    }
                });
    }

    public static TextTable read(TextFile source, Hints hints, Consumer<String> warnings) throws IOException {
        TextFile file = source.withEncoding(hints.charset());
        Dialect dialect = Sniffer.sniff(file, hints, warnings);
        List<Column> columns = dialect.names().stream().map(hints::column).toList();
        List<Row> all = new ArrayList<>();
        List<Clock.Reader> calendars = IntStream.range(0, columns.size())
                .mapToObj(c -> new Clock.Calendar(c, Header.ABSENT, hints.dateOrder).start(modulus -> {}))
                .toList();
        try (Lines lines = file.open()) {
            Rows rows = new Rows(file, dialect.skipHeader(lines), dialect.shape((byte) '.', false, false));
            while (rows.next()) {
                if (all.size() == MOST_ROWS) {
                    throw rows.fault("more than the limit of " + MOST_ROWS + " rows");
                }
                Row row = row(rows, calendars, warnings);
                if (!row.texts.stream().allMatch(text -> text.matches("-*"))) {
                    all.add(row);
                }
            }
        }
        return new TextTable(
                columns.stream()
                        .map(column ->
                                column.unit().isEmpty() && column.timeScale().isPresent()
                                        ? column.key().replaceFirst("_[^_]*$", "")
                                        : column.key())
                        .toList(),
                columns.stream()
                        .map(column -> column.timeScale().orElse(TimeScale.AUTO))
                        .toList(),
                all);
    }

    private static Row row(Rows rows, List<Clock.Reader> calendars, Consumer<String> warnings) {
        Cells cells = rows.cells();
        List<String> texts = new ArrayList<>();
        long[] times = new long[calendars.size()];
        for (int c = 0; c < times.length; c++) {
            texts.add(Texts.decode(cells.unescaped(c), rows.file(), rows.line(), warnings));
            times[c] = cells.isCalendarTime(c) ? calendars.get(c).time(rows) : Timestamps.INVALID;
        }
        return new Row(rows.line(), texts, times);
    }
}
