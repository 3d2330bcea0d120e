package org.sinew.formats.internal.table;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;
import org.sinew.formats.internal.text.DateOrder;
import org.sinew.formats.internal.text.Separator;
import org.sinew.formats.internal.text.Texts;

/**
 * What is known of a table before its rows are read. The command line, a description file, the rules of a
 * {@link Vendor} and the {@link Preamble} fill it in, in that order, and none overrules an earlier one.
 */
public final class Hints {
    /** In place of a name, it leaves a column out. */
    static final String UNUSED = "-";

    OptionalDouble rate = OptionalDouble.empty();
    OptionalDouble tickRate = OptionalDouble.empty();
    OptionalDouble wrap = OptionalDouble.empty();
    TimeScale timeUnit = TimeScale.AUTO;
    DateOrder dateOrder = DateOrder.AUTO;
    Separator separator = Separator.AUTO;
    TableFormat.Decimal decimal = TableFormat.Decimal.AUTO;
    OptionalInt headerLine = OptionalInt.empty();
    String encoding = "";

    /** The columns that were named as time, subject, label or recording. */
    final Map<String, String> roles = new HashMap<>();

    List<String> ignore = List.of();

    /** Names for a table without a header, or in place of its header. */
    List<String> columns = List.of();

    /** New names of columns, by their {@link Column#key}. */
    final Map<String, String> renames = new HashMap<>();

    /** By quantity, for columns that state none. */
    final Map<String, String> units = new HashMap<>();

    /** Names of activities, by what the label column holds. */
    final Map<String, String> legend = new HashMap<>();

    /** The one sensor of all columns; empty if they name their own. */
    String sensor = "";

    /** What columns that name only an axis measure. */
    String quantity = "";

    /** The time of the first row, in a table without times. */
    long start;

    /** Equal for the files that an app or device wrote for one recording; empty if there are no others. */
    String take = "";

    /** Whether {@link #take} is a folder that holds nothing but the one recording. */
    boolean ownFolder;

    /** Takes settings by the names of {@link TableFormat.Parameters}. */
    public static Hints of(Map<String, String> settings) {
        Hints hints = new Hints();
        settings.forEach(hints::set);
        return hints;
    }

    static Hints of(TableFormat.Parameters given) {
        Hints hints = new Hints();
        hints.rate = given.rate();
        hints.tickRate = given.tickRate();
        hints.wrap = given.wrap();
        hints.timeUnit = given.timeUnit();
        hints.dateOrder = given.dateOrder();
        hints.separator = given.separator();
        hints.decimal = given.decimal();
        hints.headerLine = given.headerLine();
        hints.encoding = given.encoding();
        hints.role("time", given.timeColumn());
        hints.role("subject", given.subjectColumn());
        hints.role("label", given.labelColumn());
        hints.role("recording", given.recordingColumn());
        hints.ignore = given.ignore();
        hints.columns = given.columns();
        for (String pair : given.units()) {
            String[] sides = pair.split("=", 2);
            if (sides.length < 2) {
                throw new BadInputException(
                        Texts.quote(pair) + " is not QUANTITY=UNIT, as in --read units=acc=g,gyro=deg/s");
            }
            hints.unit(sides[0], sides[1]);
        }
        return hints;
    }

    /** A copy, in which {@code weaker} fills in what this leaves open. */
    public Hints over(Hints weaker) {
        Hints both = new Hints();
        both.rate = rate.isPresent() ? rate : weaker.rate;
        both.tickRate = tickRate.isPresent() ? tickRate : weaker.tickRate;
        both.wrap = wrap.isPresent() ? wrap : weaker.wrap;
        both.headerLine = headerLine.isPresent() ? headerLine : weaker.headerLine;
        both.timeUnit = either(timeUnit, TimeScale.AUTO, weaker.timeUnit);
        both.dateOrder = either(dateOrder, DateOrder.AUTO, weaker.dateOrder);
        both.separator = either(separator, Separator.AUTO, weaker.separator);
        both.decimal = either(decimal, TableFormat.Decimal.AUTO, weaker.decimal);
        both.encoding = either(encoding, "", weaker.encoding);
        both.columns = either(columns, List.of(), weaker.columns);
        both.sensor = either(sensor, "", weaker.sensor);
        both.quantity = either(quantity, "", weaker.quantity);
        both.take = either(take, "", weaker.take);
        both.start = either(start, 0L, weaker.start);
        both.ownFolder = ownFolder || weaker.ownFolder;
        both.ignore = Stream.concat(ignore.stream(), weaker.ignore.stream()).toList();
        for (Hints source : List.of(weaker, this)) {
            both.roles.putAll(source.roles);
            both.renames.putAll(source.renames);
            both.units.putAll(source.units);
            both.legend.putAll(source.legend);
        }
        return both;
    }

    private static <T> T either(T own, T unset, T other) {
        return own.equals(unset) ? other : own;
    }

    /** Sets a parameter of the format from its text. */
    public void set(String name, String value) {
        switch (name) {
            case "rate" -> rate = OptionalDouble.of(number(name, value, Timing.LOWEST_RATE, Timing.HIGHEST_RATE));
            case "tick-rate" -> tickRate = OptionalDouble.of(number(name, value, Timing.LOWEST_RATE, 1e9));
            case "wrap" -> wrap = OptionalDouble.of(number(name, value, 2, Wrapping.GREATEST));
            case "header-line" -> headerLine = OptionalInt.of((int) number(name, value, 1, 100_000));
            case "time-unit" -> timeUnit = choice(name, value, TimeScale.values());
            case "date-order" -> dateOrder = choice(name, value, DateOrder.values());
            case "separator" -> separator = choice(name, value, Separator.values());
            case "decimal" -> decimal = choice(name, value, TableFormat.Decimal.values());
            case "encoding" -> encoding = value;
            case "time-column", "subject-column", "label-column", "recording-column" ->
                role(name.replace("-column", ""), value);
            case "ignore" ->
                ignore = Stream.concat(ignore.stream(), Stream.of(value)).toList();
            case "sensor" -> sensor = Column.of(value).name();
            case "quantity" -> quantity = quantityOf(value);
            default ->
                throw new BadInputException(
                        "there is no setting " + Texts.quote(name) + "; docs/descriptions.md lists them");
        }
    }

    public void columns(List<String> names) {
        columns = List.copyOf(names);
    }

    public void rename(String column, String name) {
        renames.put(Column.of(column).key(), name);
    }

    public void unit(String measured, String unit) {
        units.put(quantityOf(measured), unit);
    }

    public void label(String written, String activity) {
        legend.put(Names.canonical(written, true), activity);
    }

    /** The activity that a cell or a part of a path stands for. */
    public String activity(String written) {
        String name = Names.canonical(written, true);
        return legend.getOrDefault(name, name);
    }

    void role(String role, String column) {
        if (!column.isEmpty()) {
            roles.put(role, column);
        }
    }

    /** A column under its new name, if it has one. It keeps its unit unless the new name states another. */
    Column column(String title) {
        Column written = Column.of(title);
        String name = renames.get(written.key());
        if (name == null) {
            return written;
        }
        Column renamed = Column.of(name);
        return new Column(title, renamed.name(), renamed.unit().isEmpty() ? written.unit() : renamed.unit());
    }

    public Optional<Charset> charset() {
        try {
            return encoding.isEmpty() ? Optional.empty() : Optional.of(Charset.forName(encoding));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "unknown encoding " + Texts.quote(encoding)
                            + "; usual ones are UTF-8, windows-1252, windows-1251, GBK and Shift_JIS",
                    e);
        }
    }

    private static String quantityOf(String word) {
        String key = Column.of(word).key();
        return Objects.requireNonNullElse(Vocabulary.quantity(key), key.replace("_", ""));
    }

    private static double number(String name, String text, double least, double greatest) {
        String bare = text.replaceFirst("(?i) ?hz$", "");
        double value =
                bare.matches("\\d{1,19}(\\.\\d{1,19})?([eE][-+]?\\d{1,2})?") ? Double.parseDouble(bare) : Double.NaN;
        if (!(value >= least && value <= greatest)) {
            throw new BadInputException("'" + name + "' is a number from " + Timing.plain(least) + " to "
                    + Timing.plain(greatest) + ", not " + Texts.quote(text));
        }
        return value;
    }

    private static <E extends Enum<E>> E choice(String name, String text, E[] choices) {
        List<String> words = Stream.of(choices)
                .map(choice -> choice.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        int index = words.indexOf(text.toLowerCase(Locale.ROOT).replace('_', '-'));
        if (index < 0) {
            throw new BadInputException(
                    "'" + name + "' is one of " + String.join(", ", words) + ", not " + Texts.quote(text));
        }
        return choices[index];
    }
}
