package org.sinew.formats.internal.table;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sinew.formats.internal.text.Lines;
import org.sinew.formats.internal.text.Rows;
import org.sinew.formats.internal.text.TextFile;

/**
 * What a {@link Vendor} is known by.
 *
 * @param keys the {@link Column#key} of each column
 * @param firstRow the cells of the first row
 */
record Clues(TextFile file, Dialect dialect, List<String> keys, List<String> firstRow) {
    static Clues of(TextFile file, Dialect dialect) throws IOException {
        List<String> keys =
                dialect.names().stream().map(name -> Column.of(name).key()).toList();
        try (Lines lines = file.open()) {
            Rows rows = new Rows(file, dialect.skipHeader(lines), dialect.shape((byte) '.', false, false));
            List<String> first = rows.next()
                    ? IntStream.range(0, keys.size())
                            .mapToObj(rows.cells()::text)
                            .toList()
                    : List.of();
            return new Clues(file, dialect, keys, first);
        }
    }

    /** Whether some column's key matches. */
    boolean has(String regex) {
        return keys.stream().anyMatch(Pattern.compile(regex).asMatchPredicate());
    }

    /** Whether the column has a value in the first row. */
    boolean isFilled(String key) {
        int index = keys.indexOf(key);
        return index >= 0 && index < firstRow.size() && !firstRow.get(index).isEmpty();
    }

    /** The first group of the first title in which a pattern is found, or the whole match if it has no group. */
    Optional<String> title(String regex) {
        Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
        return dialect.titles().stream()
                .flatMap(title -> pattern.matcher(title).results())
                .map(found -> found.group(Math.min(1, found.groupCount())))
                .findFirst();
    }

    /** The file's name in lower case, with nothing but its letters and digits. */
    String plainStem() {
        return file.stem().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** Renames the columns whose keys match. The new name may refer to the pattern's groups. */
    void rename(Hints hints, String regex, String name) {
        Pattern pattern = Pattern.compile(regex);
        keys.stream().map(pattern::matcher).filter(Matcher::matches).forEach(match -> {
            String key = match.group();
            StringBuilder renamed = new StringBuilder();
            match.appendReplacement(renamed, name);
            hints.renames.putIfAbsent(key, renamed.toString());
        });
    }
}
