package org.sinew.formats.internal.lines;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sinew.formats.internal.table.Heading;
import org.sinew.formats.internal.text.Cells;
import org.sinew.formats.internal.text.Comments;
import org.sinew.formats.internal.text.Line;
import org.sinew.formats.internal.text.Separator;

/** A line of words, which is a header if rows bear it out. */
record Offer(Separator separator, List<String> names) {
    private static final int LONGEST_NAME = 200;

    /** Words with an optional unit. Sentences end in marks that names do not have. */
    private static final Pattern NAME =
            Pattern.compile("#?|(?=.*\\p{L})[\\p{L}\\p{M}\\p{N}_ .:/%-]+(?<!\\.)([(\\[\uFF08][^,;\t]*[)\\]\uFF09])?");

    /** A comment counts only if its names are familiar, as when NumPy writes a header. */
    static Optional<Offer> of(Line line) {
        int mark = Comments.markLength(line);
        Line text = line.after(mark);
        Separator separator = Shape.separatorOf(text);
        Cells cells = new Cells(separator).split(text);
        List<String> names = new ArrayList<>();
        for (int cell = 0; cell < cells.used(); cell++) {
            String name = cells.text(cell);
            boolean value = cells.isValue(cell) || (cells.isMissing(cell) && !name.isEmpty());
            if (value || name.length() > LONGEST_NAME || !NAME.matcher(name).matches()) {
                return Optional.empty();
            }
            names.add(name);
        }
        return Optional.of(new Offer(separator, names))
                .filter(offer -> !names.isEmpty()
                        && cells.problem() == null
                        && Pairs.of(text).isEmpty())
                .filter(offer -> mark == 0 || offer.isFamiliar(List.of()));
    }

    /** This header with the units in the next line, if it holds any. */
    Optional<Offer> withUnits(Line below) {
        Cells cells = new Cells(separator).split(below);
        if (cells.count() < names.size()
                || RowReader.hasControls(below)
                || IntStream.range(0, cells.count()).anyMatch(cells::isValue)) {
            return Optional.empty();
        }
        return Heading.withUnits(
                        names,
                        IntStream.range(0, cells.used()).mapToObj(cells::text).toList())
                .map(titles -> new Offer(separator, titles));
    }

    /** Whether it is set out as a table's header is and a sentence is not. */
    boolean isTabular() {
        return separator != Separator.SPACE && names.size() > 1;
    }

    /** Whether most names are usual ones or among those in use, or one is the time's. */
    boolean isFamiliar(List<String> inUse) {
        Set<String> keys = inUse.stream().map(Heading::key).collect(Collectors.toSet());
        long known = names.stream()
                .filter(name -> Heading.isFamiliar(name) || keys.contains(Heading.key(name)))
                .count();
        return 2 * known > names.size() || (isTabular() && names.stream().anyMatch(Heading::isTime));
    }
}
