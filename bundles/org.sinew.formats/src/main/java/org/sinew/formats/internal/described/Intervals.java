package org.sinew.formats.internal.described;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.formats.internal.table.Hints;
import org.sinew.formats.internal.table.TextTable;
import org.sinew.formats.internal.table.TimeScale;
import org.sinew.formats.internal.text.TextFile;
import org.sinew.formats.internal.text.Texts;
import org.sinew.formats.internal.text.Timestamps;

/** A table of labels, each with its start and its end or duration. It is read once, for however many recordings. */
final class Intervals {
    private static final String START =
            "start|begin|from|onset|first|start_?time|time_?start|t_?start|first_sample|start_sample";
    private static final String END =
            "end|stop|to|offset|last|(end|stop)_?time|time_?end|t_?end|last_sample|end_sample";
    private static final String LABEL = "label|activity|class|name|annotation|gesture|text|activity_id";
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,25}([.,]\\d{0,25})?|[.,]\\d{1,25})([eE][-+]?\\d{1,2})?");
    private static final String SAMPLES = "samples";

    /** Times before 1973 are not dates: beside a recording that has dates, they count from its start. */
    private static final long EPOCH = 100_000_000_000_000_000L;

    private final TextFile file;
    private final Source source;
    private final Context context;
    private @Nullable List<Interval> all;

    /**
     * What a description says of its intervals.
     *
     * @param unit of numbers whose column states none: one of time, {@code samples}, or empty for seconds
     * @param between the label of the time that no interval covers
     * @param relative whether times count from the recording's first sample; empty to work it out
     */
    record Source(PathPattern files, String unit, String between, Optional<Boolean> relative, Hints hints) {
        static Source of(Map<String, String> given, Hints hints) {
            String unit = given.getOrDefault("unit", "");
            String relative = given.getOrDefault("relative", "");
            if (given.getOrDefault("file", "").isEmpty()) {
                throw new BadInputException("the intervals need a \"file\"");
            } else if (!unit.isEmpty()
                    && !unit.equals(SAMPLES)
                    && TimeScale.spelled(unit).isEmpty()) {
                throw new BadInputException(
                        "the unit of intervals is s, ms, us, ns, min or samples, not " + Texts.quote(unit));
            } else if (!relative.matches("|true|false")) {
                throw new BadInputException("\"relative\" is true or false");
            }
            return new Source(
                    PathPattern.of(given.getOrDefault("file", "")),
                    unit,
                    given.getOrDefault("between", ""),
                    Optional.of(relative).filter(text -> !text.isEmpty()).map(Boolean::valueOf),
                    hints);
        }
    }

    /**
     * One row.
     *
     * @param start nanoseconds, or the number of a sample
     * @param timeOfDay whether it was written as one, without a date
     * @param cells all of the row, by column
     */
    record Interval(String place, long start, long end, boolean timeOfDay, String label, Map<String, String> cells) {}

    Intervals(TextFile file, Source source, Context context) {
        this.file = file;
        this.source = source;
        this.context = context;
    }

    /** The rows whose columns agree with what the pattern's names stand for, and with the file's name. */
    List<Interval> of(String path, Map<String, String> values) throws IOException {
        return all().stream()
                .filter(row -> Stream.of("file", "recording")
                        .allMatch(key -> values.containsKey(key) || names(row.cells.getOrDefault(key, path), path)))
                .filter(row -> values.entrySet().stream()
                        .filter(value -> !value.getKey().equals("label"))
                        .allMatch(value ->
                                alike(row.cells.getOrDefault(value.getKey(), value.getValue()), value.getValue())))
                .toList();
    }

    private static boolean names(String cell, String path) {
        String written = cell.replace('\\', '/').replaceFirst("#.*", "").toLowerCase(Locale.ROOT);
        String own = "/" + path.toLowerCase(Locale.ROOT);
        return cell.equals(path)
                || own.endsWith("/" + written)
                || own.contains("/" + written + ".")
                || own.contains("/" + written + "/");
    }

    /** 1 and 01 are one subject. */
    private static boolean alike(String a, String b) {
        return a.replaceFirst("^0+(?=\\d)", "").equalsIgnoreCase(b.replaceFirst("^0+(?=\\d)", ""));
    }

    /** The label from each time on. */
    NavigableMap<Long, String> changes(
            List<Interval> rows, String recording, String subject, long origin, double rateHz) {
        NavigableMap<Long, String> changes = new TreeMap<>(Map.of(Long.MIN_VALUE, source.between));
        List<Interval> own = rows.stream()
                .filter(row -> subject.isEmpty() || alike(row.cells.getOrDefault("subject", subject), subject))
                .sorted(Comparator.comparingLong(Interval::start))
                .toList();
        Interval open = null;
        for (Interval row : own) {
            boolean overlaps = open != null && row.start < open.end;
            if (open != null && overlaps && !open.label.equals(row.label)) {
                throw new BadInputException(row.place + ": it overlaps " + open.place + ", which has another label, in "
                        + recording + "; if they are for different recordings, add a column 'file' or 'subject'");
            }
            if (open == null || row.end > open.end) {
                changes.put(time(row, row.start - (source.unit.equals(SAMPLES) ? 1 : 0), origin, rateHz), row.label);
                changes.tailMap(time(row, row.start, origin, rateHz), false).clear();
                changes.put(time(row, row.end, origin, rateHz), source.between);
                open = row;
            }
        }
        return changes;
    }

    /** The first time from {@code origin} on that an interval covers. */
    long firstFrom(NavigableMap<Long, String> changes, long origin) {
        if (!requireNonNull(changes.floorEntry(origin)).getValue().equals(source.between)) {
            return origin;
        }
        return Objects.requireNonNullElse(changes.higherKey(origin), Long.MAX_VALUE);
    }

    private long time(Interval row, long written, long origin, double rateHz) {
        if (source.unit.equals(SAMPLES)) {
            return origin + Math.round((double) written * 1e9 / rateHz);
        } else if (source.relative.orElse(origin > EPOCH && written < EPOCH && !row.timeOfDay)) {
            return origin + written;
        }
        return row.timeOfDay ? written + origin - Math.floorMod(origin, Timestamps.DAY) : written;
    }

    private synchronized List<Interval> all() throws IOException {
        if (all == null) {
            TextTable table = TextTable.read(file, source.hints, context::warn);
            int start = column(table, START);
            int end = column(table, END);
            int duration = column(table, "duration|length");
            int label = column(table, LABEL);
            if (start < 0 || label < 0 || Math.max(end, duration) < 0) {
                throw file.fault(
                        "intervals have the columns start, end (or duration) and label; name others under \"columns\" in the description");
            }
            table.warnOfLookalikes(label, file, context::warn);
            List<Interval> rows = new ArrayList<>();
            for (TextTable.Row row : table.rows()) {
                long from = number(table, row, start);
                long to = end >= 0
                        ? number(table, row, end)
                        : from + number(table, row, duration) - (source.unit.equals(SAMPLES) ? 1 : 0);
                if (to < from) {
                    throw file.fault(row.line(), "the interval ends before it starts");
                }
                Map<String, String> cells = new HashMap<>();
                IntStream.range(0, table.keys().size())
                        .forEach(c -> cells.put(table.keys().get(c), row.texts().get(c)));
                boolean timeOfDay = row.times()[start] != Timestamps.INVALID && from < EPOCH;
                rows.add(new Interval(
                        file.place(row.line()), from, to, timeOfDay, row.texts().get(label), cells));
            }
            all = rows;
        }
        return all;
    }

    /** The first of the names that some column has. */
    private static int column(TextTable table, String names) {
        for (String name : names.split("\\|(?![^(]*\\))", -1)) {
            for (int c = 0; c < table.keys().size(); c++) {
                if (table.keys().get(c).matches(name)) {
                    return c;
                }
            }
        }
        return -1;
    }

    private long number(TextTable table, TextTable.Row row, int column) {
        String text = row.texts().get(column);
        if (row.times()[column] != Timestamps.INVALID) {
            return row.times()[column];
        }
        TimeScale scale = table.scales().get(column) != TimeScale.AUTO
                ? table.scales().get(column)
                : TimeScale.spelled(source.unit).orElse(TimeScale.S);
        long unit = source.unit.equals(SAMPLES) ? 1 : Math.round(scale.seconds() * 1e9);
        BigDecimal value = NUMBER.matcher(text).matches()
                ? new BigDecimal(text.replace(',', '.')).multiply(BigDecimal.valueOf(unit))
                : null;
        if (value == null || value.abs().compareTo(BigDecimal.valueOf(Timestamps.LIMIT / 2)) > 0) {
            throw file.fault(
                    row.line(),
                    Texts.quote(text) + " is not a time"
                            + (value == null ? "" : " in seconds; give the intervals' \"unit\""));
        }
        return value.setScale(0, RoundingMode.HALF_UP).longValue();
    }
}
