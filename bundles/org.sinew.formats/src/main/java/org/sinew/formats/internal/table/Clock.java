package org.sinew.formats.internal.table;

import org.sinew.api.BadInputException;
import org.sinew.formats.internal.text.Cells;
import org.sinew.formats.internal.text.Rows;
import org.sinew.formats.internal.text.Timestamps;

/** Tells the time of a row. */
sealed interface Clock {
    /**
     * The current row's time in nanoseconds.
     *
     * @param index the row's place in its recording, from 0
     */
    long time(Rows rows, long index);

    /** Rows at an even rate from time 0. */
    record Counting(double rateHz) implements Clock {
        @Override
        public long time(Rows rows, long index) {
            double time = (double) index * 1e9 / rateHz;
            if (time > (double) Timestamps.LIMIT) {
                throw rows.fault("at this --rate the recording is longer than the limit of 146 years");
            }
            return Math.round(time);
        }
    }

    /** A column of numbers. */
    record Numeric(int column, TimeScale scale) implements Clock {
        @Override
        public long time(Rows rows, long index) {
            long time = scale.nanos(rows.cells(), column);
            if (time == Timestamps.INVALID) {
                throw notATime(rows, column);
            }
            return time;
        }
    }

    /** A column of dates with times, or of times of day. */
    record Calendar(int column) implements Clock {
        @Override
        public long time(Rows rows, long index) {
            long time = rows.cells().calendarTime(column);
            if (time == Timestamps.INVALID) {
                throw rows.cells().isValue(column)
                        ? rows.fault(column, "is a number, but the rows above have dates or times of day")
                        : notATime(rows, column);
            }
            return time;
        }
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
                "is earlier than the time in line " + earlierLine + ": time runs backwards; sort the rows, or put"
                        + " each recording in a file of its own");
    }
}
