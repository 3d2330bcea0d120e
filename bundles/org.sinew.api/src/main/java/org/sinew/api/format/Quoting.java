package org.sinew.api.format;

import java.util.regex.Pattern;

/** Users' text as a cell of a table that other programs will open. */
public final class Quoting {
    private static final Pattern FORMULA =
            Pattern.compile("(?!-?\\d+(\\.\\d+)?\\z)\\s*[-=+@].*|[\\t\\r].*", Pattern.DOTALL);
    private static final Pattern SPECIAL = Pattern.compile("[\",;\\t\\r\\n]");

    private Quoting() {}

    /** Quoted as RFC 4180 says, and behind an apostrophe if a spreadsheet would take it for a formula. */
    public static String csv(String text) {
        String safe = FORMULA.matcher(text).matches() ? "'" + text : text;
        return SPECIAL.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }

    /** The text of a cell without the apostrophe that {@link #csv} puts before a formula. */
    public static String unguarded(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell.substring(1)).matches() ? cell.substring(1) : cell;
    }

    /** In apostrophes, with the escapes that Weka reads. */
    public static String arff(String text) {
        StringBuilder quoted = new StringBuilder("'");
        text.chars().forEach(c -> {
            switch (c) {
                case '\\', '\'', '"', '%' -> quoted.append('\\').append((char) c);
                case '\n' -> quoted.append("\\n");
                case '\r' -> quoted.append("\\r");
                case '\t' -> quoted.append("\\t");
                default -> quoted.append((char) c);
            }
        });
        return quoted.append('\'').toString();
    }
}
