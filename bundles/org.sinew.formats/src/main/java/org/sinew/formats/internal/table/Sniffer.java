package org.sinew.formats.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;
import org.sinew.formats.internal.text.Cells;
import org.sinew.formats.internal.text.Comments;
import org.sinew.formats.internal.text.Line;
import org.sinew.formats.internal.text.Lines;
import org.sinew.formats.internal.text.Separator;
import org.sinew.formats.internal.text.TextFile;
import org.sinew.formats.internal.text.Texts;

/**
 * Finds a table's separator and header together. Each of the first lines is tried with each separator. A header has no
 * numbers, and rows of its own width below it; of several, the one with the most familiar names wins, then the widest.
 */
final class Sniffer {
    static final String EMPTY = "the file is empty";

    private static final int MOST_LINES = 200;
    private static final int MOST_BYTES = 2 * Lines.LONGEST;
    private static final int LAST_LINE = 200_000;
    private static final int ROWS_TRIED = 6;
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([,;|\t ])\"?[,;\t ]*");

    private final TextFile file;
    private final Hints hints;
    private final List<Line> head = new ArrayList<>();
    private List<Separator> separators =
            List.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA, Separator.BAR, Separator.SPACE);

    /** @param index the line's place in {@link #head} */
    private record Candidate(Separator separator, int index, int familiar, int width, boolean commented) {
        static final Comparator<Candidate> BEST_FIRST = Comparator.comparingInt(Candidate::familiar)
                .thenComparingInt(Candidate::width)
                .reversed()
                .thenComparing(Candidate::commented)
                .thenComparingInt(Candidate::index);
    }

    private Sniffer(TextFile file, Hints hints) throws IOException {
        this.file = file;
        this.hints = hints;
        readHead();
        if (hints.separator != Separator.AUTO) {
            separators = List.of(hints.separator);
        }
    }

    static Dialect sniff(TextFile file, Hints hints, Consumer<String> warnings) throws IOException {
        Sniffer sniffer = new Sniffer(file, hints);
        if (ArffHeader.begins(sniffer.head)) {
            return ArffHeader.read(file).dialect(hints);
        } else if (!hints.columns.isEmpty()) {
            return sniffer.named();
        }
        Optional<Dialect> timestamped = TimestampedLines.in(sniffer.head);
        if (timestamped.isPresent()) {
            return timestamped.get();
        }
        Candidate header = sniffer.header().orElseThrow(sniffer::noHeader);
        long number = sniffer.head.get(header.index()).number();
        sniffer.refuseRowsAbove(
                header.index(),
                header.separator(),
                header.width(),
                "stand above what seems to be the header, in line " + number
                        + "; say which line names the columns, as in --read header-line=" + number);
        Line line = sniffer.head.get(header.index());
        Dialect dialect = new Dialect(
                header.separator(),
                line.number(),
                sniffer.texts(header, line, warnings),
                sniffer.titles(header.index()),
                false);
        if (header.index() + 1 == sniffer.head.size()) {
            return dialect;
        }
        Line next = sniffer.head.get(header.index() + 1);
        return Comments.markLength(next) > 0 || hasValue(new Cells(header.separator()).split(next))
                ? dialect
                : dialect.withUnits(sniffer.texts(header, next, warnings), next.number());
    }

    /** With the user's names, the rows begin at the first line that has a number and so many cells. */
    private Dialect named() {
        int width = hints.columns.size();
        for (int index = 0; index < head.size(); index++) {
            Line line = head.get(index);
            for (Separator separator : separators) {
                Cells cells = new Cells(separator);
                if (Comments.markLength(line) == 0
                        && cells.split(line).used() <= width
                        && cells.count() >= width
                        && 2
                                        * IntStream.range(0, width)
                                                .filter(cell -> cells.isValue(cell) || cells.isMissing(cell))
                                                .count()
                                >= width
                        && hasValue(cells)) {
                    refuseRowsAbove(
                            index,
                            separator,
                            1,
                            "do not fit the " + width
                                    + " columns that were named; mend the names, or give --read header-line="
                                    + line.number());
                    return new Dialect(separator, line.number() - 1, hints.columns, titles(index), false);
                }
            }
        }
        throw file.fault("no line has numbers in the " + width
                + " columns that were named; name each column, with - for those to leave out");
    }

    private List<String> titles(int count) {
        return head.stream().limit(count).map(Texts::plain).toList();
    }

    private List<String> texts(Candidate header, Line line, Consumer<String> warnings) {
        Cells cells = new Cells(header.separator()).split(uncommented(line));
        String problem = cells.problem();
        if (problem != null) {
            throw file.fault(line.number(), problem);
        }
        return IntStream.range(0, cells.used())
                .mapToObj(cell -> Texts.decode(cells.bytes(cell), file, line.number(), warnings))
                .toList();
    }

    /** Whether the file looks like a table at all: a header that is not prose, and some number below it. */
    static boolean findsHeader(TextFile file, Hints hints) throws IOException {
        Sniffer sniffer = new Sniffer(file, hints);
        if (TimestampedLines.in(sniffer.head).isPresent()) {
            return true;
        } else if (!hints.columns.isEmpty()) {
            return sniffer.head.stream()
                    .anyMatch(line -> sniffer.separators.stream()
                            .map(separator -> new Cells(separator).split(line))
                            .anyMatch(cells -> cells.used() == hints.columns.size() && hasValue(cells)));
        }
        return sniffer.header()
                .filter(header -> 2 * header.familiar() >= header.width()
                        || (header.separator() != Separator.SPACE && header.width() > 1))
                .filter(header -> {
                    Cells cells = new Cells(header.separator());
                    return sniffer.head.stream().skip(header.index()).anyMatch(line -> hasValue(cells.split(line)));
                })
                .isPresent();
    }

    private void readHead() throws IOException {
        try (Lines lines = file.open()) {
            int bytes = 0;
            while (head.size() < MOST_LINES && bytes < MOST_BYTES && lines.number() < LAST_LINE && lines.next()) {
                Line line = lines.line();
                Matcher declared = head.isEmpty() ? DECLARED.matcher(line.ascii()) : null;
                if (declared != null && declared.matches()) {
                    char symbol = declared.group(1).charAt(0);
                    separators = Stream.of(Separator.values())
                            .filter(separator -> separator.symbol() == symbol)
                            .toList();
                } else if (line.number() >= hints.headerLine.orElse(1) && !line.isBlank()) {
                    head.add(line.copy());
                    bytes += line.length();
                }
            }
        }
    }

    /** Without a header that its rows fit, a familiar one will do: reading the rows then says what is wrong. */
    private Optional<Candidate> header() {
        Optional<Candidate> fitting = best(true);
        if (fitting.isPresent() && fitting.get().familiar() > 0) {
            return fitting;
        }
        // Rows such as 0,1 also fit a header of one strange name, if the comma is taken for a decimal mark.
        return best(false)
                .filter(ragged ->
                        fitting.isEmpty() || ragged.index() == fitting.get().index())
                .filter(ragged -> fitting.isEmpty() || ragged.familiar() > 1)
                .or(() -> fitting);
    }

    private Optional<Candidate> best(boolean fitting) {
        List<Candidate> candidates = new ArrayList<>();
        boolean stated = hints.headerLine.isPresent();
        for (Separator separator : separators) {
            Cells cells = new Cells(separator);
            for (int index = 0; index < (stated ? Math.min(1, head.size()) : head.size()); index++) {
                Line line = head.get(index);
                int width = cells.split(uncommented(line)).used();
                if (width == 0 || (!stated && hasValue(cells)) || (fitting && !rowsFit(cells, index, width))) {
                    continue;
                }
                cells.split(uncommented(line));
                int familiar = (int) IntStream.range(0, width)
                        .filter(cell -> Column.isFamiliar(cells.text(cell)))
                        .count();
                if (fitting || stated || (2 * familiar >= width && (width > 1 || index + 1 == head.size()))) {
                    candidates.add(new Candidate(separator, index, familiar, width, Comments.markLength(line) > 0));
                }
            }
        }
        candidates.sort(Candidate.BEST_FIRST);
        return candidates.stream().findFirst();
    }

    private boolean rowsFit(Cells cells, int header, int width) {
        int tried = 0;
        int fitting = 0;
        for (int index = header + 1; index < head.size() && tried < ROWS_TRIED; index++) {
            Line line = head.get(index);
            if (Comments.markLength(line) == 0 && cells.split(line).used() > 0) {
                tried++;
                fitting += cells.count() >= width && cells.used() <= width && hasValue(cells) ? 1 : 0;
            }
        }
        return fitting > 0 && 2 * fitting >= tried;
    }

    /** Titles are dropped without a word, so none of them may look like data. */
    private void refuseRowsAbove(int index, Separator separator, int width, String problem) {
        Cells cells = new Cells(separator);
        for (Line line : head.subList(0, index)) {
            int used = cells.split(line).used();
            long values = IntStream.range(0, used).filter(cells::isValue).count();
            if (Comments.markLength(line) == 0 && cells.count() >= width && 2 * values > (width == 1 ? used : width)) {
                throw file.fault(line.number(), "numbers " + problem);
            }
        }
    }

    private BadInputException noHeader() {
        if (head.isEmpty()) {
            return file.fault(
                    hints.headerLine.isPresent()
                            ? "there is nothing from line " + hints.headerLine.getAsInt()
                                    + " on; mend --read header-line"
                            : EMPTY);
        }
        Line first = head.get(0);
        if (head.stream().anyMatch(line -> line.ascii().indexOf(0) >= 0)) {
            return file.fault("this is not text, so it cannot be read as a table");
        }
        for (Separator separator : separators) {
            Cells cells = new Cells(separator).split(first);
            if (cells.used() == Cells.MOST && cells.problem() != null) {
                return file.fault(first.number(), String.valueOf(cells.problem()));
            }
        }
        return file.fault(
                first.number(),
                "no header with rows of numbers below it was found; name the columns, as in --read"
                        + " columns=time,acc_x,acc_y,acc_z, or point to the header with --read header-line=N");
    }

    /** NumPy writes its header as a comment. */
    private static Line uncommented(Line line) {
        return line.after(Comments.markLength(line));
    }

    private static boolean hasValue(Cells cells) {
        for (int cell = 0; cell < cells.count(); cell++) {
            if (cells.isValue(cell)) {
                return true;
            }
        }
        return false;
    }
}
