package org.sinew.formats.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Channel;
import org.sinew.formats.internal.text.Texts;

/** What the columns of a table are for. A role that no column has is {@link #ABSENT}. */
final class Header {
    static final int ABSENT = -1;

    /** The name of the sensor in a table whose columns name none. */
    static final String DEFAULT_SENSOR = "sensor";

    private static final List<String> LEADING =
            List.of(Channel.ACCELERATION, Channel.RATE_OF_TURN, Channel.MAGNETIC_FIELD);
    private static final List<String> LEADING_AXES = List.of("", "x", "y", "z");
    private static final Comparator<Channel> ORDER = Comparator.comparingInt(
                    (Channel channel) -> rank(LEADING, channel.quantity()))
            .thenComparing(Channel::quantity)
            .thenComparingInt(channel -> rank(LEADING_AXES, channel.axis()))
            .thenComparing(Channel::axis);

    private final Origin origin;
    private final Consumer<String> warnings;
    private final List<Column> columns;
    private final BitSet taken = new BitSet();
    private final int time;
    private final int subject;
    private final int label;

    /** One sensor's channels, and the column of each. */
    record Group(String sensor, List<Channel> channels, int[] columns) {}

    /**
     * Where a header was found, as messages put it.
     *
     * @param option what stands before the name of a parameter when the user gives it
     */
    record Origin(String name, String place, String option) {
        BadInputException fault(String problem) {
            return new BadInputException(place + ": " + problem);
        }
    }

    /** What the first rows show about a column. */
    interface Evidence {
        boolean hasNumbers(int column);

        boolean hasText(int column);

        boolean varies(int column);
    }

    Header(Origin origin, List<String> names, TableFormat.Parameters parameters, Consumer<String> warnings) {
        this.origin = origin;
        this.warnings = warnings;
        columns = names.stream().map(Column::of).toList();
        for (String name : parameters.ignore()) {
            matching(column -> column.isCalled(name)).forEach(taken::set);
        }
        int statedTime = stated("time", parameters.timeColumn());
        int statedSubject = stated("subject", parameters.subjectColumn());
        int statedLabel = stated("label", parameters.labelColumn());
        time = role("time", statedTime, Vocabulary.TIMES, Column::timeName);
        subject = role("subject", statedSubject, Vocabulary.SUBJECTS, Column::key);
        label = role("label", statedLabel, Vocabulary.LABELS, Column::key);
    }

    int time() {
        return time;
    }

    int subject() {
        return subject;
    }

    int label() {
        return label;
    }

    Column column(int index) {
        return columns.get(index);
    }

    /** Whether the first column holds free text, so that a row may begin as a comment does. */
    boolean textFirst() {
        return subject == 0 || label == 0;
    }

    /** The columns that say which sensor a row is from. */
    List<Integer> sources() {
        return matching(column -> Vocabulary.SOURCES.contains(column.key()));
    }

    private List<Integer> matching(Predicate<Column> test) {
        return IntStream.range(0, columns.size())
                .filter(index -> !taken.get(index) && test.test(columns.get(index)))
                .boxed()
                .toList();
    }

    private int stated(String role, String name) {
        if (name.isEmpty()) {
            return ABSENT;
        }
        List<Integer> matches = matching(column -> column.isCalled(name));
        if (matches.isEmpty()) {
            throw origin.fault(
                    "no column is called " + Texts.quote(name) + "; mend " + origin.option() + role + "-column");
        }
        if (matches.size() > 1) {
            throw duplicate(matches.get(0), matches.get(1), "the " + role);
        }
        taken.set(matches.get(0));
        return matches.get(0);
    }

    /** Takes the column with the most usual name. Its rivals are left out: as channels they would be nonsense. */
    private int role(String role, int stated, List<String> names, Function<Column, String> naming) {
        List<Integer> matches = new ArrayList<>(matching(column -> names.contains(naming.apply(column))));
        matches.sort(Comparator.comparingInt(index -> names.indexOf(naming.apply(columns.get(index)))));
        matches.forEach(taken::set);
        if (stated != ABSENT || matches.isEmpty()) {
            return stated;
        }
        int chosen = matches.get(0);
        for (int rival : matches.subList(1, matches.size())) {
            if (column(chosen).isCalled(column(rival).title())) {
                throw duplicate(chosen, rival, "the " + role);
            }
            leaveOut(
                    rival,
                    "the " + role + " is in " + Texts.quote(column(chosen).title()) + "; choose with " + origin.option()
                            + role + "-column=NAME");
        }
        return chosen;
    }

    /** The sensors by name, each with its channels in a fixed order, so that the order of columns changes nothing. */
    List<Group> groups(Evidence survey) {
        Map<Integer, Column.Meaning> meanings = new LinkedHashMap<>();
        for (int index : matching(column -> true)) {
            Column.Meaning meaning = column(index).meaning();
            if (mayBeChannel(index, meaning, survey)) {
                meanings.put(index, meaning);
            }
        }
        boolean named =
                meanings.values().stream().anyMatch(meaning -> !meaning.sensor().isEmpty() && meaning.evident());
        SortedMap<String, SortedMap<Channel, Integer>> sensors = new TreeMap<>();
        meanings.forEach((index, meaning) -> {
            if (named && meaning.sensor().isEmpty() && !meaning.evident()) {
                leaveOut(
                        index,
                        "it names no sensor; to read it, call it SENSOR_"
                                + meaning.channel().name());
                return;
            }
            String sensor = meaning.sensor().isEmpty() ? DEFAULT_SENSOR : meaning.sensor();
            Integer earlier = sensors.computeIfAbsent(sensor, name -> new TreeMap<>(ORDER))
                    .put(meaning.channel(), index);
            if (earlier != null) {
                throw duplicate(
                        earlier,
                        index,
                        Texts.quote(sensor + "_" + meaning.channel().name()));
            }
        });
        if (sensors.isEmpty()) {
            throw origin.fault("no column holds a sensor's numbers; such columns have names like wrist_acc_x");
        }
        List<Group> groups = new ArrayList<>();
        sensors.forEach((sensor, channels) -> groups.add(new Group(
                sensor,
                List.copyOf(channels.keySet()),
                channels.values().stream().mapToInt(Integer::intValue).toArray())));
        return groups;
    }

    private boolean mayBeChannel(int index, Column.Meaning meaning, Evidence survey) {
        String key = column(index).key();
        if (key.isEmpty() || key.startsWith("unnamed_") || Vocabulary.INDEXES.contains(key)) {
            if (index > 0 && key.isEmpty() && (survey.hasNumbers(index) || survey.hasText(index))) {
                warnings.accept(origin.name() + ": column " + (index + 1) + " is left out: it has no name");
            }
            return false;
        }
        boolean source = Vocabulary.SOURCES.contains(key);
        if (source && survey.varies(index)) {
            throw origin.fault("column " + Texts.quote(column(index).title())
                    + " shows that the rows are from several sensors;"
                    + " give each sensor columns of its own, or go on with " + origin.option() + "ignore=" + key);
        }
        if (source || Vocabulary.BOOKKEEPING.contains(key)) {
            leaveOut(index, "it is not a sensor's channel");
            return false;
        }
        if (!meaning.evident() && survey.hasText(index) && !survey.hasNumbers(index)) {
            leaveOut(
                    index,
                    "it holds text"
                            + (label == ABSENT
                                    ? "; if it is the label, give " + origin.option() + "label-column=" + key
                                    : ""));
            return false;
        }
        return true;
    }

    private void leaveOut(int index, String reason) {
        // No file is named, so that a folder of like tables gives the warning once.
        warnings.accept("column " + Texts.quote(column(index).title()) + " is left out: " + reason);
    }

    private BadInputException duplicate(int first, int second, String what) {
        return origin.fault(
                "columns " + (first + 1) + " (" + Texts.quote(column(first).title()) + ") and " + (second + 1) + " ("
                        + Texts.quote(column(second).title()) + ") are both " + what + "; rename or remove one");
    }

    private static int rank(List<String> leading, String word) {
        return leading.contains(word) ? leading.indexOf(word) : leading.size();
    }
}
