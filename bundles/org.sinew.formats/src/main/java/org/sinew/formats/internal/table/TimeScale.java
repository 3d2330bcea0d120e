package org.sinew.formats.internal.table;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.sinew.formats.internal.text.Cells;
import org.sinew.formats.internal.text.Timestamps;

/** The unit of a time column. */
public enum TimeScale {
    /** Not stated: to be found from the file. */
    AUTO(9, 1, ""),
    S(9, 1, "s sec secs second seconds"),
    MS(6, 1, "ms msec millis millisec millisecond milliseconds"),
    US(3, 1, "us µs μs usec micros microsecond microseconds"),
    NS(0, 1, "ns nsec nanos nanosecond nanoseconds"),
    MIN(10, 6, "min mins minute minutes"),
    H(11, 36, "h hour hours");

    private final int power;
    private final int factor;
    private final String spellings;

    /** The unit is {@code factor} times ten to the {@code power} nanoseconds. */
    TimeScale(int power, int factor, String spellings) {
        this.power = power;
        this.factor = factor;
        this.spellings = spellings;
    }

    public static Optional<TimeScale> spelled(String text) {
        String word = " " + text.toLowerCase(Locale.ROOT) + " ";
        return Stream.of(values())
                .filter(scale -> scale != AUTO && (" " + scale.spellings + " ").contains(word))
                .findFirst();
    }

    /** Such as {@code milliseconds}. */
    String word() {
        return spellings.substring(spellings.lastIndexOf(' ') + 1);
    }

    public double seconds() {
        return factor * Math.pow(10, power - 9);
    }

    /** A cell in this unit as nanoseconds, or {@link Timestamps#INVALID}. */
    long nanos(Cells cells, int column) {
        long scaled = cells.scaled(column, power);
        boolean valid = scaled != Timestamps.INVALID && (factor == 1 || Math.abs(scaled) <= Timestamps.LIMIT / factor);
        return valid ? scaled * factor : Timestamps.INVALID;
    }
}
