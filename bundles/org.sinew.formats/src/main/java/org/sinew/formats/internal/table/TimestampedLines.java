package org.sinew.formats.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.formats.internal.text.Cells;
import org.sinew.formats.internal.text.Comments;
import org.sinew.formats.internal.text.Line;
import org.sinew.formats.internal.text.Separator;

/** Knows the lines of the CRN Toolbox: they have no header, and begin with whole seconds and microseconds that rise. */
final class TimestampedLines {
    /** A second column that stays below this is more likely a counter or a channel. */
    private static final int LEAST_MICROSECONDS = 10_000;

    private TimestampedLines() {}

    static Optional<Dialect> in(List<Line> head) {
        List<Line> rows =
                head.stream().filter(line -> Comments.markLength(line) == 0).toList();
        return Stream.of(Separator.SPACE, Separator.SEMICOLON, Separator.COMMA)
                .filter(separator -> rows.size() > 1 && fit(rows, new Cells(separator)))
                .findFirst()
                .map(separator -> new Dialect(
                        separator,
                        rows.get(0).number() - 1,
                        Stream.concat(
                                        Stream.of("seconds", "microseconds"),
                                        IntStream.range(
                                                        1,
                                                        new Cells(separator)
                                                                        .split(rows.get(0))
                                                                        .used()
                                                                - 1)
                                                .mapToObj(c -> "v" + c))
                                .toList()));
    }

    private static boolean fit(List<Line> rows, Cells cells) {
        double first = Double.NaN;
        double last = -1;
        double greatest = 0;
        for (Line row : rows) {
            if (cells.split(row).used() < 3
                    || !cells.text(0).matches("\\d{1,10}")
                    || !cells.text(1).matches("\\d{1,6}")
                    || cells.number(0) + cells.number(1) / 1e6 < last) {
                return false;
            }
            last = cells.number(0) + cells.number(1) / 1e6;
            first = Double.isNaN(first) ? last : first;
            greatest = Math.max(greatest, cells.number(1));
        }
        // A first column that rises with each row, and is no date, is a row number.
        return greatest >= LEAST_MICROSECONDS && (Timing.isEpoch(last) || last - first < rows.size() / 2.0);
    }
}
