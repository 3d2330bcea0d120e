package org.sinew.formats.internal.text;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.Arrays;

/** Parses times to whole nanoseconds in integer arithmetic, since a double holds an epoch time only to 200 ns. */
public final class Timestamps {
    /** The result for text that is not a time, or is out of range. */
    public static final long INVALID = Long.MIN_VALUE;

    /** Times stay within this of zero (until the year 2116), so that any two can be subtracted. */
    public static final long LIMIT = Long.MAX_VALUE / 2;

    public static final long DAY = 86_400_000_000_000L;

    private static final long SECOND = 1_000_000_000L;
    private static final int DATE_LENGTH = "2024-01-31T".length();

    private Timestamps() {}

    /** A decimal number of seconds. */
    public static long ofSeconds(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.US_ASCII);
        return scaled(bytes, 0, bytes.length, (byte) '.', 9);
    }

    /** A decimal number times ten to the {@code power}, rounded half away from zero. */
    static long scaled(byte[] bytes, int from, int to, byte mark, int power) {
        int first = Decimals.afterSign(bytes, from, to);
        int wholeEnd = afterDigits(bytes, first, to);
        boolean marked = wholeEnd < to && bytes[wholeEnd] == mark;
        int end = marked ? afterDigits(bytes, wholeEnd + 1, to) : wholeEnd;
        int exponent = Decimals.exponent(bytes, end, to);
        if (exponent == Decimals.NO_EXPONENT || end - first == (marked ? 1 : 0)) {
            return INVALID;
        }
        long size = leadingDigits(bytes, first, end, wholeEnd - first + exponent + power);
        if (size > LIMIT) {
            return INVALID;
        }
        return bytes[from] == '-' ? -size : size;
    }

    /** The first {@code count} digits, padded with zeros and rounded by the next; above the limit on overflow. */
    private static long leadingDigits(byte[] bytes, int from, int to, int count) {
        long value = 0;
        int wanted = count;
        for (int at = from; at < to; at++) {
            int digit = bytes[at] - '0';
            if (digit < 0) {
                continue;
            }
            if (wanted <= 0) {
                return wanted == 0 && digit >= 5 ? value + 1 : value;
            }
            if (value > LIMIT / 10) {
                return Long.MAX_VALUE;
            }
            value = value * 10 + digit;
            wanted--;
        }
        for (; wanted > 0 && value != 0; wanted--) {
            if (value > LIMIT / 10) {
                return Long.MAX_VALUE;
            }
            value *= 10;
        }
        return value;
    }

    /** A time of day such as {@code 9:30:00.25}, after an optional year-first date and before an optional offset. */
    static long calendar(byte[] bytes, int from, int to) {
        if (to - from <= DATE_LENGTH || afterDigits(bytes, from, to) != from + 4) {
            return timeOfDay(bytes, from, to);
        }
        int year = number(bytes, from, from + 4);
        int month = number(bytes, from + 5, from + 7);
        int day = number(bytes, from + 8, from + 10);
        boolean punctuated = "-/.".indexOf(bytes[from + 4]) >= 0
                && bytes[from + 7] == bytes[from + 4]
                && "Tt _".indexOf(bytes[from + 10]) >= 0;
        long time = timeOfDay(bytes, from + DATE_LENGTH, to);
        if (!punctuated || time == INVALID || !isDate(year, month, day)) {
            return INVALID;
        }
        return LocalDate.of(year, month, day).toEpochDay() * 86_400 * SECOND + time;
    }

    static boolean isDate(int year, int month, int day) {
        return year >= 1850
                && year <= 2115
                && month >= 1
                && month <= 12
                && day >= 1
                && day <= Month.of(month).length(Year.isLeap(year));
    }

    static long timeOfDay(byte[] bytes, int from, int to) {
        int colon = afterDigits(bytes, from, to);
        if (colon == from || colon > from + 2 || colon >= to || bytes[colon] != ':') {
            return INVALID;
        }
        int second = afterDigits(bytes, colon + 1, to);
        int end = second < to && bytes[second] == ':' ? afterDigits(bytes, second + 1, to) : second;
        int minutes = sixtieths(bytes, colon + 1, second);
        int seconds = sixtieths(bytes, second + 1, end);
        int last = end < to && ".,:_".indexOf(bytes[end]) >= 0 ? afterDigits(bytes, end + 1, to) : end;
        long shift = shiftMinutes(number(bytes, from, colon), bytes, last, to);
        if (Math.min(minutes, seconds) < 0 || shift == INVALID) {
            return INVALID;
        }
        return ((shift + minutes) * 60 + seconds) * SECOND + fraction(bytes, end, last);
    }

    /** Minutes or seconds of one or two digits, or -1. */
    private static int sixtieths(byte[] bytes, int from, int to) {
        int value = to - from == 1 || to - from == 2 ? number(bytes, from, to) : -1;
        return value < 60 ? value : -1;
    }

    /** After a colon, as some apps write it, comes a count of milliseconds, which may lack its leading zeros. */
    private static long fraction(byte[] bytes, int mark, int to) {
        int digits = to - mark - 1;
        if (digits <= 0) {
            return 0;
        }
        return leadingDigits(bytes, mark + 1, to, bytes[mark] == ':' && digits < 3 ? digits + 6 : 9);
    }

    /** The hour in minutes of UTC, given what follows the time: AM or PM, and then an offset. */
    private static long shiftMinutes(int hour, byte[] bytes, int from, int to) {
        int at = from < to && bytes[from] == ' ' ? from + 1 : from;
        int half = to - at >= 2 && (bytes[at + 1] | 0x20) == 'm' ? "ap".indexOf(bytes[at] | 0x20) : -1;
        long offset = offsetMinutes(bytes, half < 0 ? from : at + 2, to);
        if (offset == INVALID || (half >= 0 && (hour < 1 || hour > 12))) {
            return INVALID;
        }
        return (half < 0 ? hour : hour % 12 + 12 * half) * 60L - offset;
    }

    /** Nothing, {@code Z}, {@code UTC}, {@code GMT+8}, {@code +02}, {@code +0200} or {@code +02:00}. */
    private static long offsetMinutes(byte[] bytes, int from, int to) {
        int at = from < to && bytes[from] == ' ' ? from + 1 : from;
        long word = to - at >= 3 ? Words.at(bytes, at) & 0xFFFFFF : 0;
        if (word == ('U' | 'T' << 8 | 'C' << 16) || word == ('G' | 'M' << 8 | 'T' << 16)) {
            at += 3;
        }
        int length = to - at;
        if (length == 0 || (length == 1 && (bytes[at] | 0x20) == 'z')) {
            return 0;
        }
        int minutes = switch (length) {
            case 2, 3 -> 0;
            case 5 -> number(bytes, at + 3, to);
            case 6 -> bytes[at + 3] == ':' ? number(bytes, at + 4, to) : -1;
            default -> -1;
        };
        int hours = minutes < 0 ? -1 : number(bytes, at + 1, Math.min(to, at + 3));
        if (hours < 0 || hours > 18 || minutes > 59 || Decimals.afterSign(bytes, at, to) == at) {
            return INVALID;
        }
        return (bytes[at] == '-' ? -1 : 1) * (hours * 60L + minutes);
    }

    /** A time of day, or {@link #INVALID}. */
    public static long ofTimeOfDay(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.US_ASCII);
        return timeOfDay(Arrays.copyOf(bytes, bytes.length + Words.SLACK), 0, bytes.length);
    }

    private static int afterDigits(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && bytes[at] >= '0' && bytes[at] <= '9') {
            at++;
        }
        return at;
    }

    /** The value of a few digits, or -1. */
    private static int number(byte[] bytes, int from, int to) {
        return afterDigits(bytes, from, to) == to ? (int) leadingDigits(bytes, from, to, to - from) : -1;
    }
}
