package org.sinew.formats.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.sinew.formats.internal.text.Cells;
import org.sinew.formats.internal.text.Lines;
import org.sinew.formats.internal.text.Rows;
import org.sinew.formats.internal.text.Separator;
import org.sinew.formats.internal.text.TextFile;
import org.sinew.formats.internal.text.Texts;

/** What the first rows show about each column: numbers or text, and in which notation. */
final class Survey implements Channels.Evidence {
    /** How many rows settle a table's layout and rate. */
    static final int ROWS = 2000;

    /** Wide tables are settled by fewer rows. */
    private static final int CELLS = 200_000;

    private final TextFile file;
    private final Separator separator;
    private final BitSet numbers = new BitSet();
    private final BitSet text = new BitSet();
    private final BitSet varying = new BitSet();
    private final BitSet hundreds = new BitSet();
    private final Mark points = new Mark('.');
    private final Mark commas = new Mark(',');
    private final List<byte[]> firstRow = new ArrayList<>();
    private int rowCount;
    private int trailing;
    private String encoding = "";

    /** The evidence for one decimal mark. In {@code 1,234} the mark might instead be grouping thousands. */
    private static final class Mark {
        private final char symbol;
        private final BitSet doubtfulColumns = new BitSet();
        private int sure;
        private String doubtful = "";
        private long doubtfulLine;

        Mark(char symbol) {
            this.symbol = symbol;
        }

        void see(byte[] number, int column, long line) {
            int first = number[0] == '-' || number[0] == '+' ? 1 : 0;
            int at = number.length - 4;
            if (at > first && at <= first + 3 && number[at] == symbol && number[first] != '0') {
                if (doubtfulColumns.isEmpty()) {
                    doubtful = Texts.decode(number);
                    doubtfulLine = line;
                }
                doubtfulColumns.set(column);
            } else {
                sure++;
            }
        }
    }

    private Survey(TextFile file, Separator separator) {
        this.file = file;
        this.separator = separator;
    }

    static Survey of(TextFile file, Dialect dialect, Header header) throws IOException {
        Survey survey = new Survey(file, dialect.separator());
        int width = dialect.names().size();
        try (Lines lines = file.open()) {
            survey.encoding = lines.encoding();
            Rows rows = new Rows(file, dialect.skipHeader(lines), dialect.shape((byte) '.', false, header.textFirst()));
            while (survey.rowCount < Math.min(ROWS, CELLS / width) && rows.next()) {
                survey.see(rows, width, header);
            }
        }
        if (survey.rowCount == 0) {
            throw file.fault(dialect.headerLine(), "a header, but no rows below it");
        }
        return survey;
    }

    private void see(Rows rows, int width, Header header) {
        Cells cells = rows.cells();
        for (int column = 0; column < width; column++) {
            if (rowCount == 0) {
                firstRow.add(cells.bytes(column));
            } else if (!cells.holds(column, firstRow.get(column))) {
                varying.set(column);
            }
            if (column != header.subject()
                    && column != header.label()
                    && column != header.recording()
                    && !cells.isMissing(column)) {
                seeCell(cells, column, rows.line());
            }
        }
        trailing += cells.count() > width ? 1 : 0;
        rowCount++;
    }

    private void seeCell(Cells cells, int column, long line) {
        double withPoint = cells.number(column);
        boolean withComma = !Double.isNaN(cells.number(column, (byte) ','));
        if (Double.isNaN(withPoint) && !withComma) {
            text.set(column);
            return;
        }
        numbers.set(column);
        if (Double.isNaN(withPoint) || !withComma) {
            (withComma ? commas : points).see(cells.bytes(column), column, line);
        } else if (Math.abs(withPoint) >= 100 && Math.abs(withPoint) < 1000) {
            hundreds.set(column);
        }
    }

    @Override
    public boolean hasNumbers(int column) {
        return numbers.get(column);
    }

    @Override
    public boolean hasText(int column) {
        return text.get(column);
    }

    @Override
    public boolean varies(int column) {
        return varying.get(column);
    }

    /** As {@link Lines#encoding}. */
    String encoding() {
        return encoding;
    }

    /** Whether most rows end with a separator. */
    boolean trailing() {
        return 2 * trailing > rowCount;
    }

    /** The decimal mark that most numbers show. Any number with the other mark is then an error in its own line. */
    byte mark(TableFormat.Decimal stated) {
        if (stated != TableFormat.Decimal.AUTO) {
            return (byte) (stated == TableFormat.Decimal.COMMA ? ',' : '.');
        }
        if (points.sure + commas.sure > 0) {
            return (byte) (commas.sure > points.sure ? ',' : '.');
        }
        // A column that mixes 980 with 1.020 is more likely to be grouping thousands than to have decimals.
        boolean groupedByPoints = separator != Separator.COMMA && points.doubtfulColumns.intersects(hundreds);
        if (groupedByPoints || !commas.doubtfulColumns.isEmpty()) {
            Mark mark = groupedByPoints ? points : commas;
            throw file.fault(
                    mark.doubtfulLine,
                    Texts.quote(mark.doubtful) + " may have decimals or thousands; give --read decimal="
                            + (groupedByPoints ? "point" : "comma")
                            + ", or save the table without thousands separators");
        }
        return '.';
    }
}
