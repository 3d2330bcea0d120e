package org.sinew.formats.internal.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The cells of one line, without their padding and quotes. One instance serves line after line. */
public final class Cells {
    /** The most columns that a table may have. */
    public static final int MOST = 4096;

    private static final int LONGEST_DATE = 32;

    /** With up to eight decimals, this many digits before the mark still make an integer that a double holds. */
    private static final int MOST_WHOLE_DIGITS = 7;

    /** Each power of ten, followed by its negative. */
    private static final double[] SIGNED_TENS = {
        1, -1, 1e1, -1e1, 1e2, -1e2, 1e3, -1e3, 1e4, -1e4, 1e5, -1e5, 1e6, -1e6, 1e7, -1e7, 1e8, -1e8
    };

    private final byte separator;
    private final byte mark;
    private final long pattern;
    private byte[] bytes = new byte[Words.SLACK];
    private int[] starts = new int[64];
    private int[] ends = new int[64];
    private double[] numbers = new double[64];
    private int count;
    private boolean unclosed;
    private boolean overflowed;
    private boolean apostrophes;

    /** For a decimal point. */
    public Cells(Separator separator) {
        this(separator, (byte) '.');
    }

    /** Splits with {@code mark} as the decimal mark. */
    public Cells(Separator separator, byte mark) {
        this.mark = mark;
        this.separator = (byte) separator.symbol();
        pattern = this.separator * Words.ONES;
    }

    /** Also takes cells in apostrophes, with backslashes as escapes, as ARFF has them. */
    public Cells asInArff() {
        apostrophes = true;
        return this;
    }

    /** Splits a line. Never fails, so that separators can be tried out: ask {@link #problem} afterwards. */
    public Cells split(Line line) {
        bytes = line.bytes();
        count = 0;
        unclosed = false;
        overflowed = false;
        if (separator == ' ') {
            splitAtSpaces(line.from(), line.to());
        } else {
            splitAtSeparators(line.from(), line.to());
        }
        return this;
    }

    private void splitAtSeparators(int from, int to) {
        int at = addShortNumbers(from, to);
        while (at <= to) {
            at = addShortNumbers(addPadded(at, Words.find(bytes, at, to, pattern), to) + 1, to);
        }
    }

    /**
     * Adds cells for as long as they are like {@code -12.345}, and returns where the next begins. Nearly all cells are,
     * so this finds their ends and values in one pass, without branching on the sign or on the number of decimals.
     */
    private int addShortNumbers(int from, int to) {
        byte[] text = bytes;
        int point = mark == separator ? Integer.MAX_VALUE : mark;
        int at = from;
        int cell = count;
        while (at < to && cell < numbers.length) {
            int negative = (((text[at] & 0xFF) ^ '-') - 1) >>> 31;
            int first = at + negative;
            int end = first;
            int whole = 0;
            int next = text[end];
            while (next >= '0' && next <= '9') {
                whole = whole * 10 + next - '0';
                next = text[++end];
            }
            if (end == first || end - first > MOST_WHOLE_DIGITS) {
                break;
            }
            double digits = whole;
            int decimals = 0;
            if (next == point) {
                long word = Words.at(text, end + 1);
                decimals = Words.countDigits(word);
                if (decimals == 0) {
                    break;
                }
                digits = digits * SIGNED_TENS[2 * decimals] + Words.valueOfDigits(word, decimals);
                end += 1 + decimals;
                next = text[end];
            }
            if (next != separator && end != to) {
                break;
            }
            starts[cell] = at;
            ends[cell] = end;
            numbers[cell++] = digits / SIGNED_TENS[2 * decimals + negative];
            at = end + 1;
        }
        count = cell;
        return at;
    }

    /** Adds a cell that may be padded or quoted, and returns where it really ends. */
    private int addPadded(int from, int end, int to) {
        int first = skipPadding(from, end);
        if (first < end && (bytes[first] == '"' || (apostrophes && bytes[first] == '\''))) {
            int close = apostrophes ? closingMark(first, to) : closingQuote(first, to);
            int after = Words.find(bytes, close, to, pattern);
            if (close < to && skipPadding(close + 1, after) == after) {
                addTrimmed(first + 1, close);
                return after;
            }
        }
        addTrimmed(first, end);
        return end;
    }

    private void splitAtSpaces(int from, int to) {
        int at = skipPadding(addShortNumbers(from, to), to);
        while (at < to) {
            int end = at;
            if (bytes[at] == '"') {
                end = closingQuote(at, to);
                addTrimmed(at + 1, end);
                end = Math.min(end + 1, to);
            } else {
                while (end < to && !isPadding(end)) {
                    end++;
                }
                if (count > 0 && (bytes[at] == '(' || bytes[at] == '[')) {
                    count--; // a unit belongs to the name before it
                    add(starts[count], end);
                } else {
                    add(at, end);
                }
            }
            at = skipPadding(addShortNumbers(skipPadding(end, to), to), to);
        }
    }

    private int closingQuote(int open, int to) {
        int at = Words.find(bytes, open + 1, to, '"' * Words.ONES);
        while (at + 1 < to && bytes[at + 1] == '"') {
            at = Words.find(bytes, at + 2, to, '"' * Words.ONES);
        }
        unclosed |= at == to;
        return at;
    }

    private int closingMark(int open, int to) {
        int at = open + 1;
        while (at < to && bytes[at] != bytes[open]) {
            at += bytes[at] == '\\' ? 2 : 1;
        }
        unclosed |= at >= to;
        return Math.min(at, to);
    }

    private boolean isPadding(int at) {
        return (bytes[at] & 0xFF) <= ' ';
    }

    private int skipPadding(int from, int to) {
        int at = from;
        while (at < to && isPadding(at)) {
            at++;
        }
        return at;
    }

    private void addTrimmed(int from, int to) {
        int first = skipPadding(from, to);
        int end = to;
        while (end > first && isPadding(end - 1)) {
            end--;
        }
        add(first, end);
    }

    private void add(int from, int to) {
        if (count == starts.length) {
            if (count == MOST) {
                overflowed |= to > from;
                return;
            }
            starts = Arrays.copyOf(starts, 2 * count);
            ends = Arrays.copyOf(ends, 2 * count);
            numbers = Arrays.copyOf(numbers, 2 * count);
        }
        numbers[count] = Double.NaN;
        starts[count] = from;
        ends[count++] = to;
    }

    /** Why the line cannot be a row, if it cannot. */
    public @Nullable String problem() {
        if (overflowed) {
            return "more than the limit of " + MOST + " columns; a table has a row for each sample";
        }
        return unclosed ? "a quote is opened but not closed; a cell cannot hold a line break" : null;
    }

    public int count() {
        return count;
    }

    /** The number of cells up to the last one that is not empty. */
    public int used() {
        int used = count;
        while (used > 0 && isEmpty(used - 1)) {
            used--;
        }
        return used;
    }

    public boolean isEmpty(int cell) {
        return starts[cell] == ends[cell];
    }

    /** Whether the cell is empty or spells a missing value. */
    public boolean isMissing(int cell) {
        return Missing.isSpelled(bytes, starts[cell], ends[cell]);
    }

    /** The cell's number, infinite if it overflows, or NaN if it is not one. */
    public double number(int cell) {
        double number = numbers[cell];
        return Double.isNaN(number) ? number(cell, mark) : number;
    }

    /** The same with another decimal mark. */
    public double number(int cell, byte otherMark) {
        return Decimals.parse(bytes, starts[cell], ends[cell], otherMark);
    }

    /** Whether the cell is a number with either decimal mark, or a date and time. */
    public boolean isValue(int cell) {
        return !Double.isNaN(number(cell, (byte) '.'))
                || !Double.isNaN(number(cell, (byte) ','))
                || isCalendarTime(cell);
    }

    /** Whether the cell is a time of day, after a date in any spelling or none. */
    public boolean isCalendarTime(int cell) {
        return calendarTime(cell) != Timestamps.INVALID
                || date(cell)
                        .filter(date -> timeOfDay(cell, date.length()) != Timestamps.INVALID)
                        .isPresent();
    }

    /** The date that the cell begins with. */
    public Optional<WrittenDate> date(int cell) {
        int length = Math.min(LONGEST_DATE, ends[cell] - starts[cell]);
        return WrittenDate.at(new String(bytes, starts[cell], length, StandardCharsets.ISO_8859_1));
    }

    /** The time of day that follows the first {@code skipped} bytes, or {@link Timestamps#INVALID}. */
    public long timeOfDay(int cell, int skipped) {
        return Timestamps.timeOfDay(bytes, starts[cell] + skipped, ends[cell]);
    }

    public boolean beginsWith(int cell, byte[] start) {
        int end = Math.min(ends[cell], starts[cell] + start.length);
        return Arrays.equals(bytes, starts[cell], end, start, 0, start.length);
    }

    /** The cell's number times ten to the {@code power}, or {@link Timestamps#INVALID}. */
    public long scaled(int cell, int power) {
        return Timestamps.scaled(bytes, starts[cell], ends[cell], mark, power);
    }

    /** The cell's date and time, or time of day, in nanoseconds, or {@link Timestamps#INVALID}. */
    public long calendarTime(int cell) {
        return Timestamps.calendar(bytes, starts[cell], ends[cell]);
    }

    public byte[] bytes(int cell) {
        return Arrays.copyOfRange(bytes, starts[cell], ends[cell]);
    }

    /** The same without ARFF's escapes. */
    public byte[] unescaped(int cell) {
        if (!apostrophes) {
            return bytes(cell);
        }
        return new String(bytes(cell), StandardCharsets.ISO_8859_1)
                .replaceAll("\\\\([\\\\'\"%])", "$1")
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    public boolean holds(int cell, byte[] content) {
        return Arrays.equals(bytes, starts[cell], ends[cell], content, 0, content.length);
    }

    /** The cell as text, at the best guess of its encoding. */
    public String text(int cell) {
        return Texts.decode(unescaped(cell));
    }
}
