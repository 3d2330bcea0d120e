package org.sinew.formats.internal.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells comment lines from rows. */
public final class Comments {
    private static final Pattern MARK = Pattern.compile("#(?!N/A|[A-Z/0]+[!?]|##+[,;\t])#*|%+|//+|```");

    private Comments() {}

    /** The length of the mark that makes a line a comment, or 0. A spreadsheet's {@code #N/A} is not one. */
    public static int markLength(Line line) {
        byte first = line.bytes()[line.from()];
        if (first != '#' && first != '%' && first != '/' && first != '`') {
            return 0;
        }
        Matcher mark = MARK.matcher(line.ascii());
        return mark.lookingAt() ? mark.end() : 0;
    }
}
