package org.sinew.formats.internal.table;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sinew.formats.internal.text.Cells;
import org.sinew.formats.internal.text.DateOrder;
import org.sinew.formats.internal.text.Rows;
import org.sinew.formats.internal.text.Timestamps;
import org.sinew.formats.internal.text.WrittenDate;

/** Reads dates and times of day. A date is worked out once, and known by its bytes in the rows that follow. */
final class CalendarReader implements Clock.Reader {
    /** A time of day that falls by this much has passed midnight. */
    private static final long NIGHT = Timestamps.DAY * 5 / 6;

    private final Clock.Calendar clock;
    private DateOrder order;
    private @Nullable WrittenDate date;
    private byte[] written = new byte[0];
    private long midnight;
    private long previous;

    CalendarReader(Clock.Calendar clock) {
        this.clock = clock;
        order = clock.order();
    }

    @Override
    public long time(Rows rows) {
        Cells cells = rows.cells();
        int column = clock.column();
        long time = cells.timeOfDay(column, 0);
        if (time == Timestamps.INVALID) {
            if (written.length == 0 || !cells.beginsWith(column, written)) {
                written =
                        Arrays.copyOf(cells.bytes(column), turnTo(rows, column).length());
            }
            time = cells.timeOfDay(column, written.length);
        } else if (clock.dateColumn() == Header.ABSENT) {
            midnight += previous - time > NIGHT ? Timestamps.DAY : 0;
            previous = time;
        } else if (written.length == 0 || !cells.holds(clock.dateColumn(), written)) {
            turnTo(rows, clock.dateColumn());
            written = cells.bytes(clock.dateColumn());
        }
        if (time == Timestamps.INVALID) {
            throw Clock.notATime(rows, column);
        }
        return midnight + time;
    }

    private WrittenDate turnTo(Rows rows, int column) {
        WrittenDate next = rows.cells()
                .date(column)
                .orElseThrow(() -> rows.cells().isValue(column)
                        ? rows.fault(column, "is a number, but the rows above have dates or times of day")
                        : Clock.notATime(rows, column));
        if (order == DateOrder.AUTO) {
            order = date == null ? next.evidentOrder() : date.orderTowards(next);
        }
        midnight = next.midnight(order);
        if (midnight == Timestamps.INVALID) {
            throw rows.fault(
                    column,
                    (order == DateOrder.AUTO
                                    ? "could have its day or its month first"
                                    : "is no date if the " + (order == DateOrder.DAY_FIRST ? "day" : "month")
                                            + " comes first")
                            + "; give --read date-order=day-first or month-first");
        }
        date = next;
        return next;
    }

    /** The order that some date in the rest of the file shows, if the first leaves it open. */
    static DateOrder search(Rows rows, int column) throws IOException {
        Cells cells = rows.cells();
        WrittenDate last = cells.date(column).orElse(null);
        if (last == null || last.midnight(DateOrder.AUTO) != Timestamps.INVALID) {
            return last == null ? DateOrder.AUTO : last.evidentOrder();
        }
        byte[] start = Arrays.copyOf(cells.bytes(column), last.length());
        DateOrder order = DateOrder.AUTO;
        while (order == DateOrder.AUTO && rows.next()) {
            WrittenDate next =
                    cells.beginsWith(column, start) ? null : cells.date(column).orElse(null);
            if (next != null) {
                order = last.orderTowards(next);
                last = next;
                start = Arrays.copyOf(cells.bytes(column), next.length());
            }
        }
        return order;
    }
}
