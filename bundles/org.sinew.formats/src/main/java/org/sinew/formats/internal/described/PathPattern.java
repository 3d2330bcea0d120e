package org.sinew.formats.internal.described;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;
import org.sinew.formats.internal.text.Texts;

/**
 * A pattern of paths, such as <code>{subject}/{label}_*.csv</code>. A name in braces or a {@code *} stands for part of
 * a file's or folder's name, as little as fits, and {@code **}{@code /} for any folders. Letter case does not matter.
 *
 * @param names of the pattern's groups; a star is called after its place among them
 */
record PathPattern(String text, Pattern regex, List<String> names) {
    private static final Pattern HOLE = Pattern.compile("\\{([\\w-]+)}|\\*\\*/|\\*+");

    /** Each more hole multiplies the ways in which a name can fail to fit. */
    private static final int MOST_HOLES_IN_A_NAME = 6;

    static PathPattern of(String written) {
        String text = written.replace('\\', '/').replaceFirst("^\\./", "");
        StringBuilder regex = new StringBuilder();
        List<String> names = new ArrayList<>();
        Matcher hole = HOLE.matcher(text);
        int from = 0;
        int stars = 0;
        while (hole.find()) {
            regex.append(Pattern.quote(text.substring(from, hole.start())));
            from = hole.end();
            String name = hole.group(1) == null ? "*" + stars++ : hole.group(1).toLowerCase(Locale.ROOT);
            if (names.contains(name)) {
                regex.append("(?:\\").append(names.indexOf(name) + 1).append(')');
            } else {
                names.add(name);
                regex.append(
                        hole.group().equals("**/") ? "((?:.*/)?)" : hole.group(1) == null ? "([^/]*?)" : "([^/]+?)");
            }
        }
        regex.append(Pattern.quote(text.substring(from))).append("(?:\\.gz)?");
        if (HOLE.matcher(text).replaceAll("").matches(".*[{}].*")) {
            throw new BadInputException(
                    Texts.quote(written) + " has a brace that does not enclose a name, such as {subject}");
        } else if (Stream.of(text.split("/", -1))
                .anyMatch(part -> HOLE.matcher(part).results().count() > MOST_HOLES_IN_A_NAME)) {
            throw new BadInputException(
                    Texts.quote(written) + " has more than " + MOST_HOLES_IN_A_NAME + " open places in one name");
        }
        return new PathPattern(
                written, Pattern.compile(regex.toString(), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE), names);
    }

    /** What each name stands for in a path. */
    Optional<SortedMap<String, String>> match(String path) {
        Matcher match = regex.matcher(path);
        if (!match.matches()) {
            return Optional.empty();
        }
        SortedMap<String, String> values = new TreeMap<>();
        for (int group = 0; group < names.size(); group++) {
            values.put(names.get(group), Normalizer.normalize(match.group(group + 1), Normalizer.Form.NFC));
        }
        return Optional.of(values);
    }
}
