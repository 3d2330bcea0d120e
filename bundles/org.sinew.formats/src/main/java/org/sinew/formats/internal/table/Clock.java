package org.sinew.formats.internal.table;

import java.util.OptionalDouble;
import java.util.function.LongConsumer;
import org.sinew.api.BadInputException;
import org.sinew.formats.internal.text.Cells;
import org.sinew.formats.internal.text.DateOrder;
import org.sinew.formats.internal.text.Rows;
import org.sinew.formats.internal.text.Timestamps;

/** How the rows of a table get their times. */
sealed interface Clock {
    /** Tells the times of one recording's rows, in their order. */
    @FunctionalInterface
    interface Reader {
        /** The current row's time in nanoseconds. */
        long time(Rows rows);
    }

    /** With {@code wraps} to hear of a modulus that had to be guessed. */
    Reader start(LongConsumer wraps);

    /** Rows at an even rate. */
    record Counting(double rateHz, long origin) implements Clock {
        @Override
        public Reader start(LongConsumer wraps) {
            long[] index = {0};
            return rows -> origin + nanos((double) index[0]++ * 1e9 / rateHz, rows);
        }
    }

    /** A column of numbers in a unit of time. */
    record Numeric(int column, TimeScale scale, OptionalDouble wrap) implements Clock {
        @Override
        public Reader start(LongConsumer wraps) {
            Wrapping wrapping = new Wrapping(wrap, false, wraps);
            double unit = Math.rint(scale.seconds() * 1e9);
            return rows -> {
                long time = scale.nanos(rows.cells(), column);
                if (time == Timestamps.INVALID) {
                    throw notATime(rows, column);
                }
                long carried = wrapping.carry(rows.cells().number(column));
                return carried == 0 ? time : time + nanos((double) carried * unit, rows);
            };
        }
    }

    /** A column of whole seconds, and after it one of microseconds. */
    record Parted(int column) implements Clock {
        @Override
        public Reader start(LongConsumer wraps) {
            Reader seconds = new Numeric(column, TimeScale.S, OptionalDouble.of(Wrapping.GREATEST)).start(wraps);
            return rows -> {
                double fraction = rows.number(column + 1);
                if (!(fraction >= 0 && fraction < 1e6)) {
                    throw rows.fault(column + 1, "is not a number of microseconds");
                }
                return seconds.time(rows) + Math.round(fraction * 1e3);
            };
        }
    }

    /** A column that counts a clock's ticks, or samples. */
    record Ticking(int column, double perSecond, OptionalDouble wrap, boolean counter) implements Clock {
        @Override
        public Reader start(LongConsumer wraps) {
            Wrapping wrapping = new Wrapping(wrap, counter, wraps);
            return rows -> {
                double ticks = rows.cells().number(column);
                if (!Double.isFinite(ticks)) {
                    throw notATime(rows, column);
                }
                return nanos((ticks + (double) wrapping.carry(ticks)) * (1e9 / perSecond), rows);
            };
        }
    }

    /**
     * A column of dates with times, or of times of day.
     *
     * @param dateColumn where the dates of times of day are, or {@link Header#ABSENT}
     */
    record Calendar(int column, int dateColumn, DateOrder order) implements Clock {
        @Override
        public Reader start(LongConsumer wraps) {
            return new CalendarReader(this);
        }
    }

    private static long nanos(double time, Rows rows) {
        if (Math.abs(time) > (double) Timestamps.LIMIT / 2) {
            throw rows.fault("at this rate the recording is longer than the limit of 73 years");
        }
        return Math.round(time);
    }

    static BadInputException notATime(Rows rows, int column) {
        Cells cells = rows.cells();
        if (cells.isMissing(column)) {
            return rows.fault(column, "is not a time; every row needs one");
        }
        if (!Double.isNaN(cells.number(column))) {
            return rows.fault(column, "is more than 146 years from zero; give its unit, as in --read time-unit=ms");
        }
        String advice = rows.markAdvice(column);
        return rows.fault(
                column,
                "is not a time" + (advice.isEmpty() ? "; write seconds, or a date as 2024-01-31T09:30:00.25" : advice));
    }

    static BadInputException backwards(Rows rows, int column, long earlierLine) {
        return rows.fault(
                column,
                "is earlier than the time in line " + earlierLine + ": time runs backwards; sort the rows, put each"
                        + " recording in a file of its own, or give --read wrap=N if the clock starts again at N");
    }
}
