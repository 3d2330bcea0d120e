package org.sinew.formats.internal.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.sinew.formats.internal.text.Cells;
import org.sinew.formats.internal.text.Rows;
import org.sinew.formats.internal.text.TextFile;
import org.sinew.formats.internal.text.Texts;
import org.sinew.formats.internal.text.Timestamps;

/** A table's clock and usual rate, worked out from its first rows. */
record Timing(Clock clock, double rateHz) {
    static final double LOWEST_RATE = 1e-4;
    static final double HIGHEST_RATE = 100_000;

    /** Numbers without a unit are taken for seconds only if that gives a rate that wearable sensors have. */
    private static final double LONGEST_LIKELY_STEP = 1.5;

    private static final double SHORTEST_LIKELY_STEP = 0.5e-4;

    /** The years 2000 and 2100, in seconds since 1970. */
    private static final double EARLIEST_EPOCH = 9.46e8;

    private static final double LATEST_EPOCH = 4.1e9;

    /**
     * The first rows' times.
     *
     * @param first the first time, as written or in seconds for a date
     * @param steps from each row to the next in the same unit; NaN where a new subject begins
     */
    private record Sample(boolean calendar, double first, double[] steps) {}

    /** Reads on from just below the header. */
    static Timing of(TextFile file, Rows rows, Header header, TableFormat.Parameters parameters, Consumer<String> warn)
            throws IOException {
        OptionalDouble stated = parameters.rate();
        if (header.time() == Header.ABSENT) {
            double rate = stated.orElseThrow(() ->
                    file.fault("there is no time column; give the rate, as in --rate 50, or name the column with --read"
                            + " time-column=NAME"));
            return new Timing(new Clock.Counting(rate), rate);
        }
        Column column = header.column(header.time());
        Sample sample = sample(rows, header);
        TimeScale scale = sample.calendar() ? TimeScale.S : scale(file, column, sample, parameters, warn);
        double[] seconds = Arrays.stream(sample.steps())
                .map(step -> step * scale.seconds())
                .toArray();
        double rate = Rates.estimate(seconds)
                .orElseGet(() -> stated.orElseThrow(() -> file.fault("column " + Texts.quote(column.title())
                        + " never advances in the first rows, so the rate is unknown;"
                        + " give it, as in --rate 50 --read ignore=" + column.key())));
        if (rate < LOWEST_RATE || rate > HIGHEST_RATE) {
            throw file.fault("column " + Texts.quote(column.title()) + " gives a rate of " + plain(rate)
                    + " Hz, outside the limits of 0.0001 to 100000 Hz; give its unit, as in --read time-unit=ms");
        }
        if (stated.isPresent() && Math.abs(stated.getAsDouble() / rate - 1) > 0.05) {
            warn.accept(file.name() + ": the time column gives " + plain(rate) + " Hz, so --rate is not used; to use"
                    + " it, add --read ignore=" + column.key());
        }
        return new Timing(
                sample.calendar() ? new Clock.Calendar(header.time()) : new Clock.Numeric(header.time(), scale), rate);
    }

    private static Sample sample(Rows rows, Header header) throws IOException {
        int column = header.time();
        Cells cells = rows.cells();
        Names subjects = Names.subjects(header.subject(), warning -> {});
        double[] steps = new double[Survey.ROWS];
        int count = 0;
        boolean calendar = false;
        long origin = 0;
        double first = 0;
        double previous = 0;
        long previousLine = 0;
        for (; count < steps.length && rows.next(); count++) {
            if (count == 0) {
                origin = cells.calendarTime(column);
                calendar = origin != Timestamps.INVALID;
                first = cells.number(column);
            }
            double time = calendar
                    ? (double) (new Clock.Calendar(column).time(rows, count) - origin) / 1e9
                    : cells.number(column);
            if (!Double.isFinite(time)) {
                throw Clock.notATime(rows, column);
            }
            steps[count] = subjects.changes(rows) || count == 0 ? Double.NaN : time - previous;
            if (steps[count] < 0) {
                throw Clock.backwards(rows, column, previousLine);
            }
            previous = time;
            previousLine = rows.line();
        }
        return new Sample(calendar, first, Arrays.copyOf(steps, count));
    }

    private static TimeScale scale(
            TextFile file, Column column, Sample sample, TableFormat.Parameters parameters, Consumer<String> warn) {
        if (parameters.timeUnit() != TimeScale.AUTO) {
            return parameters.timeUnit();
        }
        Optional<TimeScale> written = column.timeScale();
        if (written.isPresent()) {
            return written.get();
        }
        String subject = "column " + Texts.quote(column.title());
        if (!column.unit().isEmpty()) {
            throw file.fault(subject + " has an unknown unit of time; give --read time-unit=s, ms, us or ns");
        }
        OptionalDouble rate = Rates.estimate(sample.steps());
        return rate.isEmpty() ? TimeScale.S : guess(file, subject, sample.first(), 1 / rate.getAsDouble(), warn);
    }

    private static TimeScale guess(TextFile file, String subject, double first, double step, Consumer<String> warn) {
        for (TimeScale scale : List.of(TimeScale.MS, TimeScale.US, TimeScale.NS)) {
            double seconds = step * scale.seconds();
            if (isEpoch(first * scale.seconds()) && seconds > SHORTEST_LIKELY_STEP && seconds < 0.75) {
                warn.accept(subject + " has no unit and was read as "
                        + scale.name().toLowerCase(Locale.ROOT) + " since 1970; --read time-unit says otherwise");
                return scale;
            }
        }
        if (!isLikelyStep(step)) {
            throw file.fault(subject + " rises by " + plain(step) + " a row, which is unlikely to be seconds; give"
                    + " --read time-unit=s, ms, us or ns" + (step < 1 ? ", and save dates as text, not as days" : ""));
        }
        if (step > 0.75) {
            warn.accept(subject + " was read as seconds, which makes about one sample a second; if that is wrong, give"
                    + " --read time-unit=ms, or --rate with --read ignore=NAME");
        }
        return TimeScale.S;
    }

    static boolean isEpoch(double seconds) {
        return seconds > EARLIEST_EPOCH && seconds < LATEST_EPOCH;
    }

    static boolean isLikelyStep(double seconds) {
        return seconds >= SHORTEST_LIKELY_STEP && seconds <= LONGEST_LIKELY_STEP;
    }

    static String plain(double number) {
        return Double.isFinite(number)
                ? new BigDecimal(number, new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(number);
    }
}
