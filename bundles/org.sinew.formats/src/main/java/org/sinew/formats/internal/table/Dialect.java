package org.sinew.formats.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.sinew.formats.internal.text.Lines;
import org.sinew.formats.internal.text.Rows;
import org.sinew.formats.internal.text.Separator;

/**
 * How a table is written down.
 *
 * @param headerLine the number of the header's last line; rows follow it
 * @param names the header's cells, up to the last one that is not empty
 * @param titles the lines above the header
 */
record Dialect(Separator separator, long headerLine, List<String> names, List<String> titles, boolean arff) {
    Dialect(Separator separator, long headerLine, List<String> names) {
        this(separator, headerLine, names, List.of(), false);
    }

    /** Takes a line without numbers as the header's second, if it has a known unit below the time or a channel. */
    Dialect withUnits(List<String> cells, long line) {
        List<String> joined = new ArrayList<>(names);
        // Dashes alone state no units. Without a time column they could as well be a missing sample.
        boolean known = cells.stream().allMatch(cell -> cell.matches("-*"))
                && names.stream().anyMatch(name -> Column.of(name).isTime());
        for (int index = 0; index < Math.min(cells.size(), names.size()); index++) {
            Column column = Column.of(names.get(index));
            String cell = cells.get(index);
            String unit = cell.matches("[(\\[].*[)\\]]") ? cell.substring(1, cell.length() - 1) : cell;
            if (!unit.matches("-*|no_units")) {
                known |= column.canHave(unit);
                joined.set(index, column.unit().isEmpty() ? column.title() + " (" + unit + ")" : column.title());
            }
        }
        return known && cells.size() <= names.size()
                ? new Dialect(separator, line, List.copyOf(joined), titles, arff)
                : this;
    }

    Rows.Shape shape(byte mark, boolean trailing, boolean textFirst) {
        return new Rows.Shape(separator, mark, names, "the header", trailing, textFirst && !arff, arff);
    }

    /** Passes over the header and whatever is above it. */
    Lines skipHeader(Lines lines) throws IOException {
        boolean more = true;
        while (more && lines.number() < headerLine) {
            more = lines.next();
        }
        return lines;
    }
}
