package org.sinew.formats.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Units;

/**
 * Reads {@code sensor_quantity_axis} from its end, since only the sensor's name may have any number of words. Letter
 * case says nothing, so {@code wristAccX} is parted by the words that Sinew knows.
 */
final class ChannelName {
    private static final int MOST_QUANTITY_WORDS = 3;
    private static final String UNKNOWN = "value";
    private static final Set<String> FILLERS = Set.of("axis", "element");

    private final Column column;
    private final List<String> words;
    private String axis = "";

    ChannelName(Column column) {
        this.column = column;
        words = new ArrayList<>(column.words());
        for (int at = words.size() - 1; at > 0; at--) {
            if (FILLERS.contains(words.get(at)) && Vocabulary.AXES.contains(words.get(at - 1))) {
                words.remove(at);
            }
        }
    }

    Meaning meaning(String hinted) {
        takeAxis();
        String known = takeQuantity();
        if (known != null && axis.isEmpty() && Vocabulary.VECTORS.contains(known)) {
            takeLeadingAxis();
        }
        boolean bare = known == null && words.isEmpty();
        String quantity = known != null ? known : bare ? unnamed(hinted) : pop();
        String unit = column.unit().isEmpty() ? "" : Units.canonical(quantity, column.unit());
        return new Meaning(
                prefix(), new Channel(quantity, axis, unit), known != null || !axis.isEmpty() || !unit.isEmpty(), bare);
    }

    private void takeAxis() {
        String word = last(0);
        if (word.isEmpty() || (knownAtEnd() > 0 && !isMagnitude())) {
            return;
        }
        String stem = word.substring(0, word.length() - 1);
        boolean glued = Vocabulary.quantity(stem) != null || Vocabulary.vectorAtEnd(stem) >= 0 || isInitial(stem);
        if (isMagnitude()) {
            pop();
            axis = Channel.MAGNITUDE;
        } else if (glued
                && (stem.equals("q") ? "xyzw0123" : stem.length() > 2 ? "xyzw" : "xyz")
                        .contains(word.substring(stem.length()))) {
            words.set(words.size() - 1, stem);
            axis = word.substring(stem.length());
        } else if (Vocabulary.AXES.contains(word) || Vocabulary.quantity(last(1)) != null) {
            axis = pop();
        } else if (word.length() > 3 && "xyz".indexOf(word.charAt(0)) >= 0 && Vocabulary.vectorAtEnd(word) == 1) {
            words.set(words.size() - 1, word.substring(1));
            axis = word.substring(0, 1);
        }
    }

    /** Any letter or two may stand for the quantity that the unit shows. */
    private boolean isInitial(String word) {
        return Vocabulary.INITIALS.containsKey(word)
                || (word.matches("\\p{Alpha}{1,2}") && words.size() == 1 && byUnit().isPresent());
    }

    private boolean isMagnitude() {
        return Vocabulary.MAGNITUDES.contains(last(0))
                && Vocabulary.VECTORS.contains(String.valueOf(Vocabulary.quantity(last(1))));
    }

    /** As in {@code x_acc} and {@code absolute_acceleration}. */
    private void takeLeadingAxis() {
        if (last(0).matches("[xyz]|absolute")) {
            axis = last(0).length() == 1 ? last(0) : Channel.MAGNITUDE;
            pop();
        }
    }

    private @Nullable String takeQuantity() {
        int length = knownAtEnd();
        if (length > 0) {
            List<String> tail = words.subList(words.size() - length, words.size());
            String quantity = Vocabulary.quantity(String.join("", tail));
            tail.clear();
            return quantity;
        } else if (axis.isEmpty() || words.isEmpty()) {
            return null;
        }
        String word = last(0);
        if (isInitial(word)) {
            pop();
            // To some, gx is a force in g.
            return byUnit().orElse(Vocabulary.INITIALS.get(word));
        }
        int at = Vocabulary.vectorAtEnd(word);
        if (at < 0 || word.matches("(wide|narrow|nav)(acc|gyro)")) {
            return null;
        }
        words.set(words.size() - 1, word.substring(0, at));
        return Vocabulary.quantity(word.substring(at));
    }

    /** How many words at the end name a known quantity. */
    private int knownAtEnd() {
        for (int length = Math.min(MOST_QUANTITY_WORDS, words.size()); length > 0; length--) {
            if (Vocabulary.quantity(String.join("", words.subList(words.size() - length, words.size()))) != null) {
                return length;
            }
        }
        return 0;
    }

    /** The unit counts for more than the file's name, but cannot tell one acceleration from another. */
    private String unnamed(String hinted) {
        boolean fits = byUnit().map(evident -> evident.equals(hinted)
                        || (evident.equals(Channel.ACCELERATION)
                                && (Vocabulary.ACCELERATIONS.contains(hinted)
                                        || (hinted.equals(Channel.MAGNETIC_FIELD)
                                                && column.unit().matches("(?i)m?g")))))
                .orElse(true);
        return fits && !hinted.isEmpty() ? hinted : byUnit().orElse(UNKNOWN);
    }

    private Optional<String> byUnit() {
        return Optional.ofNullable(Vocabulary.BY_UNIT.get(Units.standard(Units.canonical("", column.unit()))))
                .filter(quantity ->
                        !(quantity.equals(Channel.ACCELERATION) && column.name().matches("(.*_)?[mb]_?[xyz]")));
    }

    /** The start of the name that holds the words that are left, with the hyphens or points between them. */
    private String prefix() {
        int end = 0;
        for (String word : words) {
            end = column.name().indexOf(word, end) + word.length();
        }
        return column.name().substring(0, end);
    }

    private String pop() {
        return words.remove(words.size() - 1);
    }

    private String last(int before) {
        return before < words.size() ? words.get(words.size() - 1 - before) : "";
    }
}
