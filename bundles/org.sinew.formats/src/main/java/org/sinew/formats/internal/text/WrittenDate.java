package org.sinew.formats.internal.text;

import java.time.LocalDate;
import java.time.Month;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A date at the start of a text, in any usual spelling, with both its readings. A reading that is no date is
 * {@link Timestamps#INVALID}, and where the spelling leaves no doubt the two are equal.
 *
 * @param dayFirst nanoseconds from 1970 to its midnight
 * @param length the characters up to the time of day
 */
public record WrittenDate(long dayFirst, long monthFirst, int length) {
    private static final String END = "(?:[Tt_]|,? +|$)";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)" + END);
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4}|(?<!-)\\d\\d)" + END);
    private static final Pattern DAY_NAME =
            Pattern.compile("(\\d\\d?)[- .]{1,2}(\\p{Alpha}{3,9})[- ,.]{1,2}(\\d{4}|\\d\\d)" + END);
    private static final Pattern NAME_DAY = Pattern.compile("(\\p{Alpha}{3,9})\\.? (\\d\\d?),? (\\d{4})" + END);

    public static Optional<WrittenDate> at(String text) {
        Matcher date = YEAR_FIRST.matcher(text);
        if (date.lookingAt()) {
            return certain(midnight(date.group(1), number(date, 2), number(date, 3)), date);
        }
        date = DAY_NAME.matcher(text);
        if (date.lookingAt()) {
            return certain(midnight(date.group(3), month(date.group(2)), number(date, 1)), date);
        }
        date = NAME_DAY.matcher(text);
        if (date.lookingAt()) {
            return certain(midnight(date.group(3), month(date.group(1)), number(date, 2)), date);
        }
        date = YEAR_LAST.matcher(text);
        if (!date.lookingAt()) {
            return Optional.empty();
        }
        long dayFirst = midnight(date.group(4), number(date, 3), number(date, 1));
        long monthFirst = midnight(date.group(4), number(date, 1), number(date, 3));
        // Wherever dates are written with points, the day comes first.
        if (date.group(2).equals(".") || dayFirst == monthFirst) {
            return certain(dayFirst, date);
        }
        return Optional.of(new WrittenDate(dayFirst, monthFirst, date.end()));
    }

    /** Its midnight in an order; invalid if that is no date, or if the order is not stated and matters. */
    public long midnight(DateOrder order) {
        return switch (order == DateOrder.AUTO ? evidentOrder() : order) {
            case DAY_FIRST -> dayFirst;
            case MONTH_FIRST -> monthFirst;
            case AUTO -> dayFirst == monthFirst ? dayFirst : Timestamps.INVALID;
        };
    }

    /** The order that it must be in, if only one reading is a date. */
    public DateOrder evidentOrder() {
        if (monthFirst == Timestamps.INVALID) {
            return DateOrder.DAY_FIRST;
        }
        return dayFirst == Timestamps.INVALID ? DateOrder.MONTH_FIRST : DateOrder.AUTO;
    }

    /** The order in which a later date is nearer to this one, as the next day is. */
    public DateOrder orderTowards(WrittenDate later) {
        if (evidentOrder() != DateOrder.AUTO || later.evidentOrder() != DateOrder.AUTO) {
            return evidentOrder() != DateOrder.AUTO ? evidentOrder() : later.evidentOrder();
        }
        boolean byDays = later.dayFirst - dayFirst == Timestamps.DAY;
        boolean byMonths = later.monthFirst - monthFirst == Timestamps.DAY;
        if (byDays == byMonths) {
            return DateOrder.AUTO;
        }
        return byDays ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
    }

    private static Optional<WrittenDate> certain(long midnight, Matcher date) {
        return midnight == Timestamps.INVALID
                ? Optional.empty()
                : Optional.of(new WrittenDate(midnight, midnight, date.end()));
    }

    private static int number(Matcher date, int group) {
        return Integer.parseInt(date.group(group));
    }

    private static int month(String name) {
        return Stream.of(Month.values())
                .filter(month -> month.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }

    private static long midnight(String written, int month, int day) {
        int year = Integer.parseInt(written);
        if (written.length() == 2) {
            year += year < 70 ? 2000 : 1900;
        }
        return Timestamps.isDate(year, month, day)
                ? LocalDate.of(year, month, day).toEpochDay() * Timestamps.DAY
                : Timestamps.INVALID;
    }
}
