package org.sinew.api;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Durations as users write them. */
public final class Durations {
    private static final Pattern FORM = Pattern.compile("(-?(?:\\d{1,20}(?:\\.\\d{0,20})?|\\.\\d{1,20}))\\s*([a-zµ]*)");

    private Durations() {}

    /**
     * Reads {@code 500ms}, {@code 2.5s}, {@code 3min}, {@code 1h} or {@code 7d}. A bare number is seconds.
     *
     * @throws BadInputException if it is none of those, or is longer than a {@code long} of nanoseconds
     */
    public static Duration parse(String text) {
        Matcher form = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
        long unit = !form.matches()
                ? 0
                : switch (form.group(2)) {
                    case "ns" -> 1;
                    case "us", "µs" -> 1_000;
                    case "ms" -> 1_000_000;
                    case "", "s", "sec", "second", "seconds" -> 1_000_000_000;
                    case "m", "min", "minute", "minutes" -> 60_000_000_000L;
                    case "h", "hour", "hours" -> 3_600_000_000_000L;
                    case "d", "day", "days" -> 86_400_000_000_000L;
                    default -> 0;
                };
        if (unit == 0) {
            throw new BadInputException("'" + text + "' is not a duration such as 500ms, 2.5s or 3min");
        }
        BigDecimal nanos = new BigDecimal(form.group(1)).multiply(BigDecimal.valueOf(unit));
        try {
            return Duration.ofNanos(nanos.setScale(0, RoundingMode.HALF_UP).longValueExact());
        } catch (ArithmeticException e) {
            throw new BadInputException("'" + text + "' is too long a duration", e);
        }
    }

    /** Nanoseconds as exact seconds, with no exponent and no trailing zeros. */
    public static String seconds(long nanos) {
        return BigDecimal.valueOf(nanos, 9).stripTrailingZeros().toPlainString();
    }
}
