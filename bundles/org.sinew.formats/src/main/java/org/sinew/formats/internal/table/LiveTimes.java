package org.sinew.formats.internal.table;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;
import org.sinew.formats.internal.text.Cells;
import org.sinew.formats.internal.text.Texts;
import org.sinew.formats.internal.text.Timestamps;

/**
 * Reads a time column whose later rows are yet to come. Numbers without a unit are taken for seconds, or by their size
 * for a time since 1970, and are refused until one step between rows makes that likely.
 */
public final class LiveTimes {
    private static final String MEND = "; give lines.time-unit=s, ms, us or ns";

    private final int column;
    private final String subject;
    private final Consumer<String> warnings;
    private TimeScale scale;
    private long previous = Timestamps.INVALID;
    private String doubt = "";

    LiveTimes(int column, Column title, TimeScale stated, Consumer<String> warnings) {
        this.column = column;
        this.warnings = warnings;
        subject = "column " + Texts.quote(title.title());
        scale = stated == TimeScale.AUTO ? title.timeScale().orElse(TimeScale.AUTO) : stated;
        if (scale == TimeScale.AUTO && !title.unit().isEmpty()) {
            throw new BadInputException(subject + " has an unknown unit of time" + MEND);
        }
    }

    public int column() {
        return column;
    }

    /** A row's time in nanoseconds, or {@link Timestamps#INVALID}. */
    public long nanos(Cells cells) {
        return Double.isNaN(cells.number(column))
                ? cells.calendarTime(column)
                : scaleOf(cells).nanos(cells, column);
    }

    /** Takes note of a row that was read, and says why its time cannot be trusted; empty if it can. */
    public String doubt(Cells cells) {
        if (scale != TimeScale.AUTO || Double.isNaN(cells.number(column))) {
            return "";
        }
        long time = nanos(cells);
        double step = previous == Timestamps.INVALID ? 0 : (double) (time - previous) / 1e9;
        previous = time;
        if (Timing.isLikelyStep(step)) {
            scale = scaleOf(cells);
            doubt = "";
            if (scale != TimeScale.S || step > 0.75) {
                warnings.accept(subject + " has no unit and was read as "
                        + scale.name().toLowerCase(Locale.ROOT) + "; lines.time-unit says otherwise");
            }
        } else if (step > 0) {
            doubt = subject + " rises by " + Timing.plain(step / scaleOf(cells).seconds())
                    + " a row, which is unlikely to be seconds" + MEND;
        }
        return doubt;
    }

    private TimeScale scaleOf(Cells cells) {
        if (scale != TimeScale.AUTO) {
            return scale;
        }
        return Stream.of(TimeScale.MS, TimeScale.US, TimeScale.NS)
                .filter(unit -> Timing.isEpoch(cells.number(column) * unit.seconds()))
                .findFirst()
                .orElse(TimeScale.S);
    }
}
