package org.sinew.cli.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers, times and users' text as people read them, the same in every locale. */
public final class Words {
    private static final int LINE = 100;
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private Words() {}

    /** Text from a file must not move the cursor or recolour the terminal. */
    public static String printable(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }

    public static String whole(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** Such as {@code 1 window} or {@code 9,120 windows}. */
    public static String count(long number, String noun) {
        return whole(number) + " " + noun + (number == 1 ? "" : "s");
    }

    public static String percent(double fraction) {
        return String.format(Locale.ROOT, "%.1f%%", fraction * 100);
    }

    /** Up to six significant digits, without an exponent or trailing zeros. */
    public static String number(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(6))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** For a column of measurements, whose decimal points should line up. */
    public static String measured(double value) {
        return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, Math.abs(value) < 1e9 ? "%.3f" : "%.3e", value);
    }

    public static String time(Duration time) {
        if (time.toHours() > 0) {
            return time.toHours() + " h " + time.toMinutesPart() + " min";
        } else if (time.toMinutes() > 0) {
            return time.toMinutes() + " min" + (time.toSecondsPart() == 0 ? "" : " " + time.toSecondsPart() + " s");
        }
        return number(time.toMillis() / 1e3) + " s";
    }

    /** Breaks a paragraph into lines, the first behind one prefix and the rest behind another. */
    public static String wrap(String text, String first, String rest) {
        StringBuilder done = new StringBuilder();
        StringBuilder line = new StringBuilder(first);
        String gap = "";
        for (String word : text.split(" ", -1)) {
            if (!gap.isEmpty() && line.length() + 1 + word.length() > LINE) {
                done.append(line).append('\n');
                line = new StringBuilder(rest);
                gap = "";
            }
            line.append(gap).append(word);
            gap = " ";
        }
        return done.append(line).append('\n').toString();
    }
}
