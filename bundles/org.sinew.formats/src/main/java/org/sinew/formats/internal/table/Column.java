package org.sinew.formats.internal.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinew.api.data.Units;

/**
 * One cell of a header, taken apart.
 *
 * @param title as written
 * @param name the title less its unit, in lower case, with underscores for spaces
 * @param unit as written; empty if there is none
 */
record Column(String title, String name, String unit) {
    private static final Pattern SPACES = Pattern.compile("[\\s_]+");
    private static final Pattern BREAK = Pattern.compile("[_.:/-]+");
    private static final Pattern OTHER_SEPARATOR = Pattern.compile("[,;|\t]");
    private static final Pattern INDEX = Pattern.compile("\\[(\\d{1,3})](?:\\[(\\d)])?");
    private static final Pattern BARE_UNIT =
            Pattern.compile("(.{0,200}[xyz])[_.](m?g|[u\u03BC]t|dps|mps2|m[_/]?s\\^?2|(?:rad|deg)[_/]?s)");

    static Column of(String title) {
        String text = INDEX.matcher(title.replace('\uFF08', '(').replace('\uFF09', ')'))
                .replaceAll("_$1$2");
        int open = text.endsWith(")") ? text.indexOf('(') : text.endsWith("]") ? text.indexOf('[') : -1;
        String unit =
                open < 0 ? "" : text.substring(open + 1, text.length() - 1).strip();
        String normal = Normalizer.normalize(open < 0 ? text : text.substring(0, open), Normalizer.Form.NFKC);
        String name = SPACES.matcher(normal.toLowerCase(Locale.ROOT))
                .replaceAll(" ")
                .strip()
                .replace(' ', '_');
        Matcher bare = BARE_UNIT.matcher(name);
        return unit.isEmpty() && bare.matches()
                ? new Column(title, bare.group(1), bare.group(2).replace('_', '/'))
                : new Column(title, name, unit);
    }

    /** Whether a cell reads like the name of a column rather than like a title. */
    static boolean isFamiliar(String text) {
        if (text.isEmpty()
                || text.length() > 200
                || OTHER_SEPARATOR.matcher(text).find()
                || isUnit("", text)) {
            return false;
        }
        Column column = of(text);
        return (column.isTime() && TimeScale.spelled(text).isEmpty())
                || Vocabulary.SUBJECTS.contains(column.key())
                || Vocabulary.LABELS.contains(column.key())
                || Vocabulary.COUNTERS.contains(column.key())
                || column.meaning("").evident();
    }

    /** Whether {@code text} is a unit that Sinew knows, and this is a column that has units. */
    boolean canHave(String text) {
        if (isTime()) {
            return TimeScale.spelled(text).isPresent();
        }
        Meaning meaning = meaning("");
        return isUnit(meaning.channel().quantity(), text) && (meaning.evident() || text.length() > 2);
    }

    private static boolean isUnit(String quantity, String text) {
        return Vocabulary.STANDARD_UNITS.contains(Units.standard(Units.canonical(quantity, text)));
    }

    /** The name with every kind of break as an underscore. */
    String key() {
        return String.join("_", words());
    }

    /** Whether the user means this column by {@code text}: by its name or its title, with or without its unit. */
    boolean isCalled(String text) {
        Column other = of(text);
        return (other.key().equals(key()) || other.key().equals(of(title).key()))
                && (other.unit.isEmpty() || other.unit.equalsIgnoreCase(unit));
    }

    boolean isTime() {
        return timeRank() >= 0;
    }

    /** See {@link Vocabulary#timeRank}. A unit at the end of the name, as in {@code time_ms}, does not count. */
    int timeRank() {
        List<String> words = words();
        boolean suffixed = words.size() > 1
                && TimeScale.spelled(words.get(words.size() - 1)).isPresent();
        return Vocabulary.timeRank(String.join("_", suffixed ? words.subList(0, words.size() - 1) : words));
    }

    /** The unit of time that the title states in brackets or as its last word. */
    Optional<TimeScale> timeScale() {
        return TimeScale.spelled(unit.isEmpty() ? key().substring(key().lastIndexOf('_') + 1) : unit);
    }

    /** With what the column measures if it names only an axis. */
    Meaning meaning(String quantity) {
        return new ChannelName(this).meaning(quantity);
    }

    List<String> words() {
        return BREAK.splitAsStream(name).filter(word -> !word.isEmpty()).toList();
    }
}
