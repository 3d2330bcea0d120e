package org.sinew.sinks.internal;

import java.util.regex.Pattern;

/** Keeps users' text from steering a terminal. */
final class Printable {
    private static final String MARK = "\uFFFD";

    /** Control characters, line and paragraph separators, and what overrides the direction of writing. */
    private static final String STEERING = "\\p{Cc}\\u2028-\\u202E\\u2066-\\u2069";

    private static final Pattern IN_A_LINE = Pattern.compile("[" + STEERING + "]");
    private static final Pattern IN_A_CELL = Pattern.compile("[" + STEERING + "&&[^\\t\\r\\n]]");

    private Printable() {}

    static String line(String text) {
        return IN_A_LINE.matcher(text).replaceAll(MARK);
    }

    /** Keeps tabs and line breaks, which tables can quote. */
    static String cell(String text) {
        return IN_A_CELL.matcher(text).replaceAll(MARK);
    }

    static boolean steers(char c) {
        return (c < ' ' || c > '~') && IN_A_LINE.matcher(String.valueOf(c)).matches();
    }
}
