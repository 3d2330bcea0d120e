package org.sinew.formats.internal.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Channel;
import org.sinew.formats.internal.text.Separator;
import org.sinew.formats.internal.text.Texts;

/** A table's header as a live stream needs it: with the same roles and channels as in a file, but no rows to survey. */
public final class Heading {
    private static final Header.Origin ORIGIN = new Header.Origin("the header", "the header", "lines.");

    private final Header header;
    private final List<Channels.Group> groups;
    private final TimeScale timeUnit;

    /** What the user says about the columns. */
    public record Choices(TimeScale timeUnit, String timeColumn, String labelColumn, List<String> ignore) {}

    private record TextColumns(IntPredicate text) implements Channels.Evidence {
        @Override
        public boolean hasNumbers(int column) {
            return !text.test(column);
        }

        @Override
        public boolean hasText(int column) {
            return text.test(column);
        }

        @Override
        public boolean varies(int column) {
            return false;
        }
    }

    /**
     * Gives the columns their roles.
     *
     * @param text which columns are known to hold no numbers
     * @throws BadInputException if the names contradict each other or the choices
     */
    public Heading(List<String> names, Choices choices, IntPredicate text, Consumer<String> warnings) {
        Hints hints = new Hints();
        hints.role("time", choices.timeColumn());
        hints.role("label", choices.labelColumn());
        hints.ignore = choices.ignore();
        header = new Header(ORIGIN, names, hints, new Remarks(warnings));
        groups = header.groups(new TextColumns(text));
        timeUnit = choices.timeUnit();
    }

    /** Whether a cell reads like the name of a column rather than like any word. */
    public static boolean isFamiliar(String name) {
        return Column.isFamiliar(name);
    }

    public static boolean isTime(String name) {
        return Column.of(name).isTime();
    }

    /** What two spellings of a name have in common. */
    public static String key(String name) {
        return Column.of(name).key();
    }

    /** The names with the units of the line below them, if that is what it holds. */
    public static Optional<List<String>> withUnits(List<String> names, List<String> below) {
        Dialect dialect = new Dialect(Separator.AUTO, 1, names).withUnits(below, 2);
        return dialect.headerLine() == 2 ? Optional.of(dialect.names()) : Optional.empty();
    }

    /** The activity that a cell names, unless it is too long to be one. */
    public static Optional<String> activity(byte[] cell) {
        return cell.length > Names.LONGEST ? Optional.empty() : Optional.of(Names.canonical(Texts.decode(cell), true));
    }

    /** A lone sensor that the columns do not name has the empty name, so that the session chooses one. */
    public Map<String, List<Channel>> sensors() {
        Map<String, List<Channel>> sensors = new LinkedHashMap<>();
        for (Channels.Group group : groups) {
            boolean nameless = groups.size() == 1 && group.sensor().equals(Header.DEFAULT_SENSOR);
            sensors.put(nameless ? "" : group.sensor(), group.channels());
        }
        return sensors;
    }

    /** The column of each channel of each sensor. */
    public int[] columns() {
        return groups.stream()
                .flatMapToInt(group -> IntStream.of(group.columns()))
                .toArray();
    }

    /** The label's column, or a negative number. */
    public int label() {
        return header.label();
    }

    /** The columns that say which sensor a row is from. */
    public List<Integer> sources() {
        return header.sources();
    }

    /** Whether the first column holds free text, so that a row may begin as a comment does. */
    public boolean textFirst() {
        return header.textFirst();
    }

    /** A new reader of the time column, if there is one. */
    public Optional<LiveTimes> times(Consumer<String> warnings) {
        return header.time() == Header.ABSENT
                ? Optional.empty()
                : Optional.of(new LiveTimes(header.time(), header.column(header.time()), timeUnit, warnings));
    }
}
