package org.sinew.formats.internal.table;

import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.sinew.formats.internal.text.DateOrder;
import org.sinew.formats.internal.text.Lines;
import org.sinew.formats.internal.text.Rows;
import org.sinew.formats.internal.text.TextFile;
import org.sinew.formats.internal.text.Texts;
import org.sinew.formats.internal.text.Timestamps;

/** Works out a table's {@link Timing} from its first rows. */
final class TimingSurvey {
    private static final List<TimeScale> FRACTIONS = List.of(TimeScale.MS, TimeScale.US, TimeScale.NS);

    /** Inertial sensors run within these rates, which are under a thousandfold apart: at most one unit fits. */
    private static final double SLOWEST_MOTION_HZ = 4;

    private static final double FASTEST_MOTION_HZ = 2500;

    private final TextFile file;
    private final Dialect dialect;
    private final Rows.Shape shape;
    private final Header header;
    private final Hints hints;
    private final Remarks remarks;

    /**
     * The first rows' times.
     *
     * @param steps from each row to the next; NaN where a new recording begins
     */
    private record Sample(double first, double[] steps) {}

    @FunctionalInterface
    private interface Look<T> {
        T at(Rows rows) throws IOException;
    }

    TimingSurvey(TextFile file, Dialect dialect, Rows.Shape shape, Header header, Hints hints, Remarks remarks) {
        this.file = file;
        this.dialect = dialect;
        this.shape = shape;
        this.header = header;
        this.hints = hints;
        this.remarks = remarks;
    }

    /**
     * Finds the clock.
     *
     * @param motion whether the table has inertial channels
     * @param asked whether the rate in the hints is the user's, not the file's
     */
    Timing timing(boolean motion, boolean asked) throws IOException {
        int column = header.time();
        if (column == Header.ABSENT) {
            return untimed(asked);
        }
        Clock clock =
                fromFirstRow(rows -> rows.cells().isCalendarTime(column)) ? calendar(column) : numbers(column, motion);
        Sample sample = sample(column, () -> {
            Clock.Reader reader = clock.start(modulus -> {});
            long[] origin = {Timestamps.INVALID};
            return rows -> {
                long time = reader.time(rows);
                origin[0] = origin[0] == Timestamps.INVALID ? time : origin[0];
                return (double) (time - origin[0]) / 1e9;
            };
        });
        OptionalDouble estimate = hints.rate.isPresent() && Rates.fitGrid(sample.steps(), hints.rate.getAsDouble())
                ? hints.rate
                : Rates.estimate(sample.steps());
        double rate = estimate.orElseGet(() -> hints.rate.orElseThrow(() -> file.fault(subject(column)
                + " never advances in the first rows, so the rate is unknown; give it, as in --rate 50 --read ignore="
                + key(column))));
        if (rate < Timing.LOWEST_RATE || rate > Timing.HIGHEST_RATE) {
            throw file.fault(subject(column) + " gives a rate of " + Timing.plain(rate)
                    + " Hz, outside the limits of 0.0001 to 100000 Hz; give its unit, as in --read time-unit=ms");
        }
        if (asked && !agrees(rate)) {
            remarks.warn(file.name() + ": the time column gives " + Timing.plain(rate)
                    + " Hz, so --rate is not used; to use" + " it, add --read ignore=" + key(column));
        }
        return timed(clock, column, rate);
    }

    private Timing timed(Clock clock, int column, double rate) throws IOException {
        return new Timing(
                clock,
                column,
                rate,
                fromFirstRow(rows -> clock.start(modulus -> {}).time(rows)));
    }

    private boolean agrees(double rate) {
        return hints.rate.isPresent() && Math.abs(hints.rate.getAsDouble() / rate - 1) <= 0.05;
    }

    private Timing untimed(boolean asked) throws IOException {
        if (hints.rate.isEmpty() && dialect.arff()) {
            remarks.doubt("there are no times, so each row was taken for one second; --rate says otherwise");
            return new Timing(new Clock.Counting(1, 0), Header.ABSENT, 1, 0);
        }
        double rate = hints.rate.orElseThrow(
                () -> file.fault(
                        "there is no time column; give the rate, as in --rate 50, or name the column with --read time-column=NAME"));
        String source = Timing.plain(rate) + " Hz, as " + (asked ? "given" : "the lines above the header say");
        int counter = header.counter();
        if (counter != Header.ABSENT && countsSamples(counter)) {
            remarks.note(subject(counter) + " counts samples at " + source + "; a count that is skipped is a gap");
            return timed(new Clock.Ticking(counter, rate, hints.wrap, true), counter, rate);
        }
        if (counter != Header.ABSENT) {
            remarks.doubt(subject(counter) + " is left out: it is no channel by its name, and does not count the rows");
        }
        remarks.note("rows are evenly spaced at " + source
                + (hints.start == 0
                        ? ""
                        : ", from " + Instant.EPOCH.plusNanos(hints.start) + " (UTC, unless the file names a zone)"));
        return new Timing(new Clock.Counting(rate, hints.start), Header.ABSENT, rate, hints.start);
    }

    private boolean countsSamples(int column) throws IOException {
        return fromFirstRow(rows -> {
            int ones = 0;
            int steps = 0;
            for (double last = rows.cells().number(column); steps < Survey.ROWS && rows.next(); steps++) {
                double count = rows.cells().number(column);
                ones += count - last == 1 ? 1 : 0;
                last = count;
            }
            return 2 * ones > steps;
        });
    }

    private Clock calendar(int column) throws IOException {
        boolean dated = fromFirstRow(rows -> rows.cells().date(column).isPresent());
        int dates = !dated
                        && header.date() != Header.ABSENT
                        && fromFirstRow(rows -> rows.cells().date(header.date()).isPresent())
                ? header.date()
                : Header.ABSENT;
        DateOrder order = hints.dateOrder != DateOrder.AUTO || (!dated && dates == Header.ABSENT)
                ? hints.dateOrder
                : fromFirstRow(rows -> CalendarReader.search(rows, dated ? column : dates));
        remarks.note(subject(column) + (dated ? " has dates and times" : " has times of day")
                + (dates == Header.ABSENT ? "" : ", and " + subject(dates) + " their dates")
                + (order == DateOrder.AUTO
                        ? ""
                        : ", " + order.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                + "; they are UTC unless they name a zone");
        return new Clock.Calendar(column, dates, order);
    }

    private Clock numbers(int column, boolean motion) throws IOException {
        Optional<TimeScale> stated =
                hints.timeUnit == TimeScale.AUTO ? header.column(column).timeScale() : Optional.of(hints.timeUnit);
        if (header.fraction() == column + 1) {
            remarks.note("rows begin with seconds and microseconds, as those of the CRN Toolbox do");
            return new Clock.Parted(column);
        } else if (hints.tickRate.isPresent() && hints.timeUnit == TimeScale.AUTO) {
            double ticks = hints.tickRate.getAsDouble();
            remarks.note(subject(column) + " ticks " + Timing.plain(ticks) + " times a second");
            return new Clock.Ticking(column, ticks, hints.wrap, ticks < FASTEST_MOTION_HZ);
        } else if (stated.isPresent()) {
            return inUnit(column, stated.get(), "");
        } else if (!header.column(column).unit().isEmpty()) {
            throw file.fault(subject(column)
                    + " has an unknown unit of time; give --read time-unit=s, ms, us or ns, or --read tick-rate=HZ");
        }
        Sample sample = sample(column, () -> {
            Wrapping wrapping = new Wrapping(hints.wrap, hints.rate.isPresent(), modulus -> {});
            return rows -> {
                double value = rows.cells().number(column);
                if (!Double.isFinite(value)) {
                    throw Clock.notATime(rows, column);
                }
                return value + (double) wrapping.carry(value);
            };
        });
        OptionalDouble rate = Rates.estimate(sample.steps());
        return rate.isEmpty()
                ? inUnit(column, TimeScale.S, "")
                : guess(column, sample.first(), 1 / rate.getAsDouble(), motion);
    }

    private Clock guess(int column, double first, double step, boolean motion) {
        for (TimeScale scale : FRACTIONS) {
            double seconds = step * scale.seconds();
            if (agrees(1 / seconds)) {
                return inUnit(column, scale, ", which fits the rate");
            } else if (Timing.isEpoch(first * scale.seconds())
                    && Timing.isLikelyStep(seconds)
                    && (seconds < 0.75 || !motion)) {
                return guessed(column, scale, " since 1970");
            }
        }
        return guessByStep(column, first, step, motion);
    }

    private Clock guessByStep(int column, double first, double step, boolean motion) {
        if (step == 1 && hints.rate.isPresent() && !agrees(1) && !Timing.isEpoch(first)) {
            remarks.note(subject(column) + " counts samples");
            return new Clock.Ticking(column, hints.rate.getAsDouble(), hints.wrap, true);
        } else if (agrees(1 / step) || (Timing.isEpoch(first) && step > 0.75 && !motion)) {
            return inUnit(column, TimeScale.S, "");
        } else if (Timing.isLikelyStep(step)) {
            return step > 0.75
                    ? guessed(column, TimeScale.S, ", which makes about one sample a second")
                    : inUnit(column, TimeScale.S, "");
        }
        return FRACTIONS.stream()
                .filter(scale -> motion && hints.rate.isEmpty() && isMotionRate(1 / (step * scale.seconds())))
                .findFirst()
                .map(scale ->
                        guessed(column, scale, ", which makes " + Timing.plain(1 / (step * scale.seconds())) + " Hz"))
                .orElseThrow(() -> file.fault(subject(column) + " rises by " + Timing.plain(step)
                        + " a row, which is unlikely to be seconds; give --read time-unit=s, ms, us or ns"
                        + (step < 1 ? ", and save dates as text, not as days" : "")));
    }

    private static boolean isMotionRate(double hertz) {
        return hertz >= SLOWEST_MOTION_HZ && hertz <= FASTEST_MOTION_HZ;
    }

    private Clock inUnit(int column, TimeScale scale, String reason) {
        remarks.note(subject(column) + " is in " + scale.word() + reason);
        return new Clock.Numeric(column, scale, hints.wrap);
    }

    private Clock guessed(int column, TimeScale scale, String reason) {
        remarks.doubt(subject(column) + " has no unit and was read as " + scale.word() + reason
                + "; --read time-unit says otherwise");
        return new Clock.Numeric(column, scale, hints.wrap);
    }

    /** With a fresh reader of times for each recording. */
    private Sample sample(int column, Supplier<ToDoubleFunction<Rows>> readers) throws IOException {
        return fromFirstRow(rows -> {
            Boundaries boundaries = new Boundaries(header.subject(), header.recording(), warning -> {});
            ToDoubleFunction<Rows> reader = readers.get();
            double[] steps = new double[Survey.ROWS];
            double first = 0;
            double previous = 0;
            long previousLine = 0;
            int count = 0;
            do {
                boolean begins = boundaries.crossed(rows);
                reader = begins ? readers.get() : reader;
                double time = reader.applyAsDouble(rows);
                first = count == 0 ? time : first;
                steps[count] = begins ? Double.NaN : time - previous;
                if (steps[count++] < 0) {
                    throw Clock.backwards(rows, column, previousLine);
                }
                previous = time;
                previousLine = rows.line();
            } while (count < steps.length && rows.next());
            return new Sample(first, Arrays.copyOf(steps, count));
        });
    }

    private <T> T fromFirstRow(Look<T> look) throws IOException {
        try (Lines lines = file.open()) {
            Rows rows = new Rows(file, dialect.skipHeader(lines), shape);
            if (!rows.next()) {
                throw file.fault("there are no rows");
            }
            return look.at(rows);
        }
    }

    private String subject(int column) {
        return "column " + Texts.quote(header.column(column).title());
    }

    private String key(int column) {
        return Column.of(header.column(column).title()).key();
    }
}
