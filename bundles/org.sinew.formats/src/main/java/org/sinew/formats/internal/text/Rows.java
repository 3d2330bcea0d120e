package org.sinew.formats.internal.text;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;

/** The rows of a table: lines of a known width, less blank lines and comments, with faults named by their place. */
public final class Rows {
    /** A spreadsheet can leave about a million empty rows; far more than that is not a table. */
    private static final int MOST_SKIPPED = 1 << 22;

    private final TextFile file;
    private final Lines lines;
    private final Cells cells;
    private final Shape shape;
    private final int width;
    private boolean skippedSeparators;

    /**
     * What a row looks like.
     *
     * @param mark the decimal mark
     * @param names what messages call the columns
     * @param owner what messages say has that many columns
     * @param trailing whether rows end with a separator, so that a last empty cell is not a value
     * @param textFirst whether the first column holds text, which may begin as a comment does
     * @param arff whether cells are quoted as in ARFF
     */
    public record Shape(
            Separator separator,
            byte mark,
            List<String> names,
            String owner,
            boolean trailing,
            boolean textFirst,
            boolean arff) {
        /** A row of numbers in a published layout. */
        public Shape(Separator separator, byte mark, List<String> names, String owner) {
            this(separator, mark, names, owner, false, false, false);
        }

        /**
         * The same, with the separator and decimal mark of the first row: such files may have been through a
         * spreadsheet since they were published.
         */
        public static Shape of(TextFile file, List<String> names, String owner) throws IOException {
            try (Lines lines = file.open()) {
                for (int tried = 0; tried < MOST_SKIPPED && lines.next(); tried++) {
                    Line line = lines.line();
                    if (!line.isBlank() && Comments.markLength(line) == 0) {
                        Separator separator = Stream.of(
                                        Separator.TAB, Separator.SEMICOLON, Separator.SPACE, Separator.COMMA)
                                .filter(fitting ->
                                        new Cells(fitting).split(line).used() == names.size())
                                .findFirst()
                                .orElse(Separator.SPACE);
                        boolean commas =
                                separator != Separator.COMMA && line.ascii().matches(".*\\d,\\d.*");
                        return new Shape(separator, (byte) (commas ? ',' : '.'), names, owner);
                    }
                }
            }
            return new Shape(Separator.SPACE, (byte) '.', names, owner);
        }
    }

    /** Reads on from the current line. */
    public Rows(TextFile file, Lines lines, Shape shape) {
        this.file = file;
        this.lines = lines;
        this.shape = shape;
        Cells plain = new Cells(shape.separator(), shape.mark());
        cells = shape.arff() ? plain.asInArff() : plain;
        width = shape.names().size();
    }

    /** Moves to the next row, if there is one. */
    public boolean next() throws IOException {
        boolean separators = false;
        for (int skipped = 0; lines.next(); skipped++) {
            if (skipped > MOST_SKIPPED) {
                throw fault("more than the limit of " + MOST_SKIPPED + " lines in a row hold no data");
            }
            Line line = lines.line();
            int used = cells.split(line).used();
            if (used == 0) {
                separators |= cells.count() >= width;
            } else if (Comments.markLength(line) == 0 || (shape.textFirst() && fits(used))) {
                check(used);
                skippedSeparators |= separators;
                return true;
            }
        }
        return false;
    }

    private int values() {
        return shape.trailing() && cells.isEmpty(cells.count() - 1) ? cells.count() - 1 : cells.count();
    }

    private boolean fits(int used) {
        return used <= width && values() >= width;
    }

    private void check(int used) {
        String problem = cells.problem();
        if (problem != null) {
            throw fault(problem);
        }
        if (!fits(used)) {
            int found = used > width ? used : values();
            throw fault(found + (found == 1 ? " value" : " values") + ", but " + shape.owner() + " has " + width
                    + (width == 1 ? " column" : " columns"));
        }
    }

    public TextFile file() {
        return file;
    }

    public Cells cells() {
        return cells;
    }

    public long line() {
        return lines.number();
    }

    /** Whether a row of empty cells was passed over on the way to a later row. */
    public boolean skippedEmptyRow() {
        return skippedSeparators;
    }

    /** The finite number in a column, or NaN if it is missing. */
    public double number(int column) {
        double value = cells.number(column);
        return Double.isFinite(value) ? value : unusualNumber(column);
    }

    private double unusualNumber(int column) {
        if (cells.isMissing(column)) {
            return Double.NaN;
        }
        // Typeset minus signs, wide digits and no-break padding have only one meaning.
        String text =
                Normalizer.normalize(cells.text(column), Normalizer.Form.NFKC).replace('\u2212', '-');
        // Some loggers end each row with a semicolon, whatever stands between its cells.
        text = column == width - 1 && text.endsWith(";") ? text.substring(0, text.length() - 1) : text;
        byte[] plain = text.getBytes(StandardCharsets.UTF_8);
        double value = Decimals.parse(Arrays.copyOf(plain, plain.length + Words.SLACK), 0, plain.length, shape.mark());
        if (Double.isFinite(value) || text.isEmpty()) {
            return value;
        }
        if (Double.isInfinite(value) || text.matches("(?i)[-+]?(inf|infinity|\u221E)")) {
            throw fault(column, "is infinite; leave the cell empty if the value is missing");
        }
        throw fault(column, "is not a number" + markAdvice(column));
    }

    /** What to add to a message about a cell that might be a number in another notation. */
    public String markAdvice(int column) {
        byte mark = shape.mark();
        String text = cells.text(column).replace('\u202F', ' ');
        if (!Double.isNaN(cells.number(column, (byte) (mark == '.' ? ',' : '.')))) {
            return " with a decimal " + (mark == '.' ? "point" : "comma") + "; save the table without thousands"
                    + " separators, or give --read decimal=" + (mark == '.' ? "comma" : "point");
        }
        boolean grouped = text.length() < 40 && text.matches("[-+]?\\d{1,3}([., ']\\d{3})+([.,]\\d*)?");
        return grouped ? "; save the table without thousands separators" : "";
    }

    public BadInputException fault(String problem) {
        return file.fault(line(), problem);
    }

    /** A fault in one cell, which the message quotes before the {@code problem}. */
    public BadInputException fault(int column, String problem) {
        return fault(Texts.quote(cells.text(column)) + " in column "
                + Texts.quote(shape.names().get(column)) + " " + problem);
    }
}
