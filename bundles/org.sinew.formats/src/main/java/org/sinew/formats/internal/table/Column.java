package org.sinew.formats.internal.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sinew.api.data.Channel;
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
    private static final int MOST_QUANTITY_WORDS = 3;

    /**
     * What a column of samples measures.
     *
     * @param sensor empty if the column names none
     * @param evident whether an axis, a unit or a known quantity shows that this is a channel
     */
    record Meaning(String sensor, Channel channel, boolean evident) {}

    static Column of(String title) {
        String text = title.replace('\uFF08', '(').replace('\uFF09', ')');
        int open = text.endsWith(")") ? text.indexOf('(') : text.endsWith("]") ? text.indexOf('[') : -1;
        String unit =
                open < 0 ? "" : text.substring(open + 1, text.length() - 1).strip();
        String name = Normalizer.normalize(open < 0 ? text : text.substring(0, open), Normalizer.Form.NFKC);
        String spaced = SPACES.matcher(name.toLowerCase(Locale.ROOT)).replaceAll(" ");
        return new Column(title, spaced.strip().replace(' ', '_'), unit);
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
        return Vocabulary.TIMES.contains(column.timeName())
                || Vocabulary.SUBJECTS.contains(column.key())
                || Vocabulary.LABELS.contains(column.key())
                || column.meaning().evident();
    }

    /** Whether {@code text} is a unit that Sinew knows, and this is a column that has units. */
    boolean canHave(String text) {
        if (Vocabulary.TIMES.contains(timeName())) {
            return TimeScale.spelled(text).isPresent();
        }
        Meaning meaning = meaning();
        return meaning.evident() && isUnit(meaning.channel().quantity(), text);
    }

    private static boolean isUnit(String quantity, String text) {
        return Vocabulary.STANDARD_UNITS.contains(Units.standard(Units.canonical(quantity, text)));
    }

    /** The name with every kind of break as an underscore. */
    String key() {
        return String.join("_", words());
    }

    /** Whether the user means this column by {@code text}, with or without its unit. */
    boolean isCalled(String text) {
        Column other = of(text);
        return other.key().equals(key()) && (other.unit.isEmpty() || other.unit.equalsIgnoreCase(unit));
    }

    /** The key less a unit of time at its end, as in {@code time_ms}. */
    String timeName() {
        List<String> words = words();
        boolean suffixed = words.size() > 1 && TimeScale.spelled(last(words)).isPresent();
        return String.join("_", suffixed ? words.subList(0, words.size() - 1) : words);
    }

    /** The unit of time that the title states in brackets or as its last word. */
    Optional<TimeScale> timeScale() {
        return TimeScale.spelled(unit.isEmpty() ? last(words()) : unit);
    }

    /** Reads {@code sensor_quantity_axis} from its end, since only the sensor's name may have any number of words. */
    Meaning meaning() {
        List<String> words = new ArrayList<>(words());
        if (words.size() > 1 && last(words).equals("axis")) {
            words.remove(words.size() - 1);
        }
        String axis = takeAxis(words);
        String known = takeKnownQuantity(words);
        String quantity = known != null ? known : words.isEmpty() ? "value" : words.remove(words.size() - 1);
        Channel channel = new Channel(quantity, axis, unit.isEmpty() ? "" : Units.canonical(quantity, unit));
        return new Meaning(prefix(words), channel, known != null || !axis.isEmpty() || !unit.isEmpty());
    }

    private static String takeAxis(List<String> words) {
        String word = last(words);
        if (word.isEmpty()) {
            return "";
        }
        String before = Vocabulary.quantity(last(words.subList(0, words.size() - 1)));
        if (before != null && Vocabulary.VECTORS.contains(before) && Vocabulary.MAGNITUDES.contains(word)) {
            words.remove(words.size() - 1);
            return Channel.MAGNITUDE;
        }
        String stem = word.substring(0, word.length() - 1);
        if (Vocabulary.AXES.contains(word.substring(stem.length())) && Vocabulary.quantity(stem) != null) {
            words.set(words.size() - 1, stem);
            return word.substring(stem.length());
        }
        boolean axis = Vocabulary.AXES.contains(word) || (before != null && Vocabulary.quantity(word) == null);
        return axis && takeKnownQuantity(new ArrayList<>(words)) == null ? words.remove(words.size() - 1) : "";
    }

    private static @Nullable String takeKnownQuantity(List<String> words) {
        for (int length = Math.min(MOST_QUANTITY_WORDS, words.size()); length > 0; length--) {
            List<String> tail = words.subList(words.size() - length, words.size());
            String quantity = Vocabulary.quantity(String.join("_", tail));
            if (quantity != null) {
                tail.clear();
                return quantity;
            }
        }
        return null;
    }

    /** The start of the name that holds these words, with the hyphens or points that stood between them. */
    private String prefix(List<String> words) {
        int end = 0;
        for (String word : words) {
            end = name.indexOf(word, end) + word.length();
        }
        return name.substring(0, end);
    }

    private List<String> words() {
        return BREAK.splitAsStream(name).filter(word -> !word.isEmpty()).toList();
    }

    private static String last(List<String> words) {
        return words.isEmpty() ? "" : words.get(words.size() - 1);
    }
}
