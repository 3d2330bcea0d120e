package org.sinew.cli.internal.text;

import java.util.regex.Pattern;

/** Users' text in CSV. */
public final class Csv {
    private static final Pattern FORMULA =
            Pattern.compile("(?!-?\\d+(\\.\\d+)?$)\\s*[-=+@].*|[\\t\\r].*", Pattern.DOTALL);
    private static final Pattern SPECIAL = Pattern.compile("[\",;\\t\\r\\n]");

    private Csv() {}

    /** Quoted as RFC 4180 says, and behind an apostrophe if a spreadsheet would take it for a formula. */
    public static String cell(String text) {
        String safe = FORMULA.matcher(text).matches() ? "'" + text : text;
        return SPECIAL.matcher(safe).find() ? "\"" + safe.replace("\"", "\"\"") + "\"" : safe;
    }
}
