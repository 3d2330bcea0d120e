package org.sinew.formats.internal.lines;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.formats.internal.table.TableFormat;
import org.sinew.formats.internal.text.Cells;
import org.sinew.formats.internal.text.Line;
import org.sinew.formats.internal.text.Separator;

/**
 * How a line of values is set out, as far as it shows by itself.
 *
 * @param separator {@link #MIXED} for any run of spaces, tabs and commas
 * @param labels those of a line of pairs; otherwise empty
 * @param numeric whether no cell holds text
 */
record Shape(Separator separator, int width, List<String> labels, boolean numeric) {
    static final Separator MIXED = Separator.AUTO;

    private static final List<Separator> MARKS =
            List.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA, Separator.BAR);

    /** Empty if the line has no value. */
    static Optional<Shape> of(Line line, TableFormat.Decimal decimal) {
        Optional<Pairs> pairs = Pairs.of(line);
        if (pairs.isPresent()) {
            List<String> labels = pairs.get().labels();
            return pairs.get()
                    .row(labels)
                    .flatMap(row -> with(Separator.TAB, row, decimal))
                    .map(row -> new Shape(Separator.TAB, labels.size(), labels, row.numeric()));
        }
        Separator usual = separatorOf(line);
        return Stream.of(usual, Separator.SPACE, MIXED)
                .flatMap(separator -> with(separator, line, decimal).stream())
                .filter(Shape::numeric)
                .findFirst()
                .or(() -> with(usual, line, decimal));
    }

    private static Optional<Shape> with(Separator separator, Line line, TableFormat.Decimal decimal) {
        Cells cells = split(cells(separator, '.'), separator, line);
        boolean any = false;
        boolean numeric = cells.problem() == null;
        for (int cell = 0; cell < cells.used(); cell++) {
            any |= cells.isValue(cell);
            numeric &= !Double.isNaN(cells.number(cell))
                    || cells.isMissing(cell)
                    || (decimal != TableFormat.Decimal.POINT && !Double.isNaN(cells.number(cell, (byte) ',')));
        }
        return any ? Optional.of(new Shape(separator, cells.used(), List.of(), numeric)) : Optional.empty();
    }

    /** The first mark that parts the line, or else spaces. */
    static Separator separatorOf(Line line) {
        return MARKS.stream()
                .filter(separator -> new Cells(separator).split(line).count() > 1)
                .findFirst()
                .orElse(Separator.SPACE);
    }

    static Cells cells(Separator separator, char mark) {
        return new Cells(separator == MIXED ? Separator.SPACE : separator, (byte) mark);
    }

    static Cells split(Cells cells, Separator separator, Line line) {
        if (separator != MIXED) {
            return cells.split(line);
        }
        Line spaced = line.copy();
        for (int at = 0; at < spaced.length(); at++) {
            if (spaced.bytes()[at] == ',') {
                spaced.bytes()[at] = ' ';
            }
        }
        return cells.split(spaced);
    }

    /** The labels, or for bare values the names that the Arduino plotter gives them. */
    List<String> names() {
        return labels.isEmpty()
                ? IntStream.rangeClosed(1, width).mapToObj(n -> "value" + n).toList()
                : labels;
    }
}
