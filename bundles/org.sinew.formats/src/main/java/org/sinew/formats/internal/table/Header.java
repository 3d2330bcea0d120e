package org.sinew.formats.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sinew.api.BadInputException;
import org.sinew.formats.internal.text.Texts;

/** What the columns of a table are for. A role that no column has is {@link #ABSENT}. */
final class Header {
    static final int ABSENT = -1;

    /** The name of the sensor in a table whose columns name none. */
    static final String DEFAULT_SENSOR = "sensor";

    private final Origin origin;
    private final Hints hints;
    private final Remarks remarks;
    private final List<Column> columns;
    private final BitSet taken = new BitSet();
    private final int time;
    private final int subject;
    private final int label;
    private final int recording;
    private final int fraction;
    private final int counter;
    private final int date;

    /**
     * Where a header was found, as messages put it.
     *
     * @param option what stands before the name of a parameter when the user gives it
     */
    record Origin(String name, String place, String option) {
        BadInputException fault(String problem) {
            return new BadInputException(place + ": " + problem);
        }

        BadInputException duplicate(List<Column> columns, int first, int second, String what) {
            return fault("columns " + (first + 1) + " ("
                    + Texts.quote(columns.get(first).title()) + ") and " + (second + 1) + " ("
                    + Texts.quote(columns.get(second).title()) + ") are both " + what + "; rename or remove one");
        }
    }

    Header(Origin origin, List<String> names, Hints hints, Remarks remarks) {
        this.origin = origin;
        this.hints = hints;
        this.remarks = remarks;
        columns = names.stream().map(hints::column).toList();
        for (String name : hints.ignore) {
            matching(column -> column.isCalled(name)).forEach(taken::set);
        }
        int statedTime = stated("time");
        int statedSubject = stated("subject");
        int statedLabel = stated("label");
        int statedRecording = stated("recording");
        List<Integer> unused = matching(column -> column.name().equals(Hints.UNUSED));
        unused.forEach(taken::set);
        if (hints.columns.isEmpty()) {
            noteUnused(unused);
        }
        fraction = matching(column -> column.key().matches("microseconds|usecs?")).stream()
                .filter(index -> index > 0 && column(index - 1).key().matches("seconds|secs?"))
                .findFirst()
                .orElse(ABSENT);
        taken.set(Math.max(0, fraction), fraction + 1);
        time = role("time", statedTime, Column::timeRank);
        subject = role("subject", statedSubject, column -> Vocabulary.SUBJECTS.indexOf(column.key()));
        label = role("label", statedLabel, column -> Vocabulary.LABELS.indexOf(column.key()));
        recording = role("recording", statedRecording, column -> Vocabulary.RECORDINGS.indexOf(column.key()));
        counter = setAside(Vocabulary.COUNTERS);
        date = setAside(List.of("date"));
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

    int recording() {
        return recording;
    }

    /** A column of microseconds that follows one of whole seconds. */
    int fraction() {
        return fraction;
    }

    /** A column that may count samples. */
    int counter() {
        return counter;
    }

    /** A column that may hold the dates of times of day. */
    int date() {
        return date;
    }

    Column column(int index) {
        return columns.get(index);
    }

    /** Whether the first column holds free text, so that a row may begin as a comment does. */
    boolean textFirst() {
        return subject == 0 || label == 0 || recording == 0;
    }

    /** The columns that say which sensor a row is from. */
    List<Integer> sources() {
        return matching(column -> Vocabulary.SOURCES.contains(column.key()));
    }

    /** The sensors by name, each with its channels in a fixed order, so that the order of columns changes nothing. */
    List<Channels.Group> groups(Channels.Evidence survey) {
        return new Channels(origin, columns, hints, remarks, label != ABSENT).groups(matching(column -> true), survey);
    }

    private List<Integer> matching(Predicate<Column> test) {
        return IntStream.range(0, columns.size())
                .filter(index -> !taken.get(index) && test.test(columns.get(index)))
                .boxed()
                .toList();
    }

    private int setAside(List<String> keys) {
        List<Integer> matches = matching(column -> keys.contains(column.key()));
        matches.forEach(taken::set);
        noteUnused(
                time == ABSENT
                        ? List.of()
                        : matches.stream()
                                .filter(index -> !column(index).key().equals("date"))
                                .toList());
        return matches.isEmpty() ? ABSENT : matches.get(0);
    }

    private void noteUnused(List<Integer> unused) {
        if (!unused.isEmpty()) {
            remarks.note("left out: "
                    + unused.stream()
                            .map(index -> Texts.quote(column(index).title()))
                            .collect(Collectors.joining(", ")));
        }
    }

    private int stated(String role) {
        String name = hints.roles.get(role);
        if (name == null) {
            return ABSENT;
        }
        List<Integer> matches = matching(column -> column.isCalled(name));
        if (matches.isEmpty()) {
            throw origin.fault(
                    "no column is called " + Texts.quote(name) + "; mend " + origin.option() + role + "-column");
        }
        if (matches.size() > 1) {
            throw origin.duplicate(columns, matches.get(0), matches.get(1), "the " + role);
        }
        taken.set(matches.get(0));
        return matches.get(0);
    }

    /** Takes the column with the most usual name. Its rivals are left out: as channels they would be nonsense. */
    private int role(String role, int stated, ToIntFunction<Column> rank) {
        List<Integer> matches = new ArrayList<>(matching(column -> rank.applyAsInt(column) >= 0));
        // A time whose unit is stated leaves nothing to guess.
        matches.sort(Comparator.<Integer>comparingInt(index -> rank.applyAsInt(column(index)))
                .thenComparing(index -> column(index).timeScale().isEmpty()));
        matches.forEach(taken::set);
        if (stated != ABSENT || matches.isEmpty()) {
            noteUnused(matches);
            return stated;
        }
        int chosen = matches.get(0);
        for (int rival : matches.subList(1, matches.size())) {
            if (column(chosen).isCalled(column(rival).title())) {
                throw origin.duplicate(columns, chosen, rival, "the " + role);
            }
            remarks.doubt("column " + Texts.quote(column(rival).title()) + " is left out: the " + role + " is in "
                    + Texts.quote(column(chosen).title()) + "; choose with " + origin.option() + role + "-column=NAME");
        }
        return chosen;
    }
}
