package org.sinew.formats.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.sinew.formats.internal.text.TextFile;

/**
 * A path that names one quantity, as those of apps that write a file for each do.
 *
 * @param word the quantity as the path has it, in lower case and without breaks
 * @param rest the path without that word and without a rate: the same for the files of one recording
 */
record PathName(String quantity, String word, String rest) {
    private static final Pattern RATE = Pattern.compile("(?i)\\d{1,5}(\\.\\d{1,5})? ?hz");
    private static final Pattern BREAK = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Set<String> TOO_COMMON = Set.of("temp", "pos", "matrix");
    private static final int MOST_WORDS = 3;

    /** The file's own name counts first, and then its folders. */
    static Optional<PathName> of(TextFile file) {
        return of(file.stem())
                .map(own -> {
                    Optional<PathName> above = of(file.folder()).filter(folder -> folder.quantity.equals(own.quantity));
                    return new PathName(
                            own.quantity, own.word, above.map(PathName::rest).orElse(file.folder()) + "/" + own.rest);
                })
                .or(() -> of(file.folder())
                        .map(above -> new PathName(above.quantity, above.word, above.rest + "/" + file.stem())));
    }

    private static Optional<PathName> of(String text) {
        List<String> words = BREAK.splitAsStream(
                        RATE.matcher(text).replaceAll("").toLowerCase(Locale.ROOT))
                .toList();
        Map<String, String> found = new HashMap<>();
        List<String> rest = new ArrayList<>();
        for (int at = 0; at < words.size(); ) {
            int length = Math.min(MOST_WORDS, words.size() - at);
            while (length > 0 && quantity(words.subList(at, at + length)).isEmpty()) {
                length--;
            }
            if (length == 0) {
                rest.add(words.get(at));
            } else {
                found.put(quantity(words.subList(at, at + length)), String.join("", words.subList(at, at + length)));
            }
            at += Math.max(1, length);
        }
        return found.entrySet().stream()
                .filter(only -> found.size() == 1)
                .map(only -> new PathName(only.getKey(), only.getValue(), String.join(" ", rest)))
                .findFirst();
    }

    private static String quantity(List<String> words) {
        String known = Vocabulary.quantity(String.join("", words));
        return known == null || TOO_COMMON.contains(known) ? "" : known;
    }
}
