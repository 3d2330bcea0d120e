package org.sinew.formats.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sinew.api.Context;

/** What every reader passes over in a folder, and how it says so. */
public final class Folders {
    private static final Pattern CLUTTER = Pattern.compile("(?i).*~|Thumbs\\.db|desktop\\.ini"
            + "|(read_?me|licen[cs]e|copying|notice|changelog|citation|requirements)([._ -].*)?(?<!\\.[ct]sv)"
            + "|.*\\.(md|rst|pdf|html?|docx?|png|jpe?g|gif|svg|py|ipynb|m|r|sh|chain|model)");
    private static final int NAMED = 3;

    private Folders() {}

    /** The last part of a path; empty for a root. */
    public static String name(@Nullable Path path) {
        Path name = path == null ? null : path.getFileName();
        return name == null ? "" : name.toString();
    }

    public static boolean isHidden(String name) {
        return name.startsWith(".") || name.startsWith("~$") || name.equals("__MACOSX");
    }

    /** Whether this is the name of something hidden, or of something that is plainly not a recording. */
    public static boolean isClutter(String name) {
        return isHidden(name) || CLUTTER.matcher(name).matches();
    }

    /** Warns, in one line, of things that were not read. */
    public static void warnOfSkipped(List<String> names, String reason, Context context) {
        if (!names.isEmpty()) {
            String first = names.stream().sorted().limit(NAMED).collect(Collectors.joining(", "));
            String more = names.size() > NAMED ? " and " + (names.size() - NAMED) + " more" : "";
            context.warn("skipped " + first + more + ": " + reason);
        }
    }
}
