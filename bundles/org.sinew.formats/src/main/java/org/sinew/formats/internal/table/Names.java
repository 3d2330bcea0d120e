package org.sinew.formats.internal.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinew.api.data.Decision;
import org.sinew.api.format.Quoting;
import org.sinew.formats.internal.text.Rows;
import org.sinew.formats.internal.text.Texts;

/** Follows a column of labels or subjects down a table, decoding a cell only when it differs from the one above. */
final class Names {
    /** The most distinct labels, or subjects, in one file. */
    static final int MOST = 10_000;

    /** The longest label or subject, in bytes. */
    static final int LONGEST = 256;

    private static final Set<String> MISSING = Set.of("nan", "na", "n/a", "#n/a", "<na>");
    private static final Pattern WHOLE = Pattern.compile("(-?\\d+)[.,]0+");
    /** A terminal's colour code, whose first byte is lost at the start of a cell with the padding. */
    private static final Pattern COLOUR = Pattern.compile("(\\e|^(?=.*\\e))\\[[0-9;]*m");

    private static final Pattern NOISE = Pattern.compile("[\\s._-]+");

    private final int column;
    private final String kind;
    private final boolean labels;
    private final Consumer<String> warnings;
    private final Set<String> seen = new HashSet<>();
    private final Map<String, String> lookalikes = new HashMap<>();
    private byte[] written = new byte[0];
    private String current = "";

    private Names(int column, String kind, Consumer<String> warnings) {
        this.column = column;
        this.kind = kind;
        labels = kind.equals("labels");
        this.warnings = warnings;
    }

    static Names labels(int column, Consumer<String> warnings) {
        return new Names(column, "labels", warnings);
    }

    /** An empty cell goes on with the subject above it, as merged cells are saved. */
    static Names subjects(int column, Consumer<String> warnings) {
        return new Names(column, "subjects", warnings);
    }

    /** As subjects, but there may be more of them, and they may look alike. */
    static Names recordings(int column) {
        return new Names(column, "", warning -> {});
    }

    /** The name in the last row seen; empty if there is none. */
    String current() {
        return current;
    }

    /** Looks at the current row, and says whether its name is another than the one before. */
    boolean changes(Rows rows) {
        if (column == Header.ABSENT || rows.cells().holds(column, written)) {
            return false;
        }
        written = rows.cells().bytes(column);
        if (written.length > LONGEST) {
            throw rows.fault(column, "is longer than the limit of " + LONGEST + " bytes");
        }
        String text = Texts.decode(rows.cells().unescaped(column), rows.file(), rows.line(), warnings);
        String name = canonical(COLOUR.matcher(text).replaceAll(""), labels);
        if (name.equals(current) || (name.isEmpty() && !labels)) {
            return false;
        }
        if (!name.isEmpty() && !kind.isEmpty() && seen.add(name)) {
            checkNew(name, rows);
        }
        current = name;
        return true;
    }

    /** Undoes what R, pandas and databases do to a column: {@code NA} for empty, {@code 3.0}, {@code NULL}. */
    static String canonical(String text, boolean labels) {
        String lower = text.toLowerCase(Locale.ROOT);
        if (labels && lower.equals(Decision.NULL_CLASS)) {
            return Decision.NULL_CLASS;
        }
        // A subject's initials may be NA.
        if ((labels && MISSING.contains(lower)) || text.equals("?")) {
            return "";
        }
        Matcher whole = WHOLE.matcher(text);
        return whole.matches() ? whole.group(1) : Quoting.unguarded(text);
    }

    /** What names that look alike have in common. */
    static String folded(String name) {
        return NOISE.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
                .replaceAll("");
    }

    private void checkNew(String name, Rows rows) {

        if (seen.size() > MOST) {
            throw rows.fault(column, "is past the limit of " + MOST + " different " + kind + " in a file");
        }

        boolean numeric = rows.cells().isValue(column);
        String other = numeric ? null : lookalikes.putIfAbsent(folded(name), name);
        if (other != null) {
            warnings.accept(rows.file().place(rows.line()) + ": " + Texts.quote(name) + " and " + Texts.quote(other)
                    + " count as different " + kind + "; if they are one, spell them alike");
        }
    }
}
