package org.sinew.formats.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Units;
import org.sinew.formats.internal.text.Texts;

/** Sorts the columns that have no other role into sensors and their channels. */
final class Channels {
    private static final List<String> LEADING =
            List.of(Channel.ACCELERATION, Channel.RATE_OF_TURN, Channel.MAGNETIC_FIELD);
    private static final List<String> LEADING_AXES = List.of("", "x", "y", "z");
    private static final Comparator<Channel> ORDER = Comparator.comparingInt(
                    (Channel channel) -> rank(LEADING, channel.quantity()))
            .thenComparing(Channel::quantity)
            .thenComparingInt(channel -> rank(LEADING_AXES, channel.axis()))
            .thenComparing(Channel::axis);

    private final Header.Origin origin;
    private final List<Column> columns;
    private final Hints hints;
    private final Remarks remarks;
    private final boolean labelled;

    /** One sensor's channels, and the column of each. */
    record Group(String sensor, List<Channel> channels, int[] columns) {}

    /** What the first rows show about a column. */
    interface Evidence {
        boolean hasNumbers(int column);

        boolean hasText(int column);

        boolean varies(int column);
    }

    Channels(Header.Origin origin, List<Column> columns, Hints hints, Remarks remarks, boolean labelled) {
        this.origin = origin;
        this.columns = columns;
        this.hints = hints;
        this.remarks = remarks;
        this.labelled = labelled;
    }

    List<Group> groups(List<Integer> free, Evidence survey) {
        Map<Integer, Meaning> meanings = new LinkedHashMap<>();
        for (int index : free) {
            Meaning meaning = columns.get(index).meaning(hints.quantity);
            if (mayBeChannel(index, meaning, survey)) {
                meanings.put(index, meaning);
            }
        }
        boolean named = hints.sensor.isEmpty()
                && meanings.values().stream()
                        .anyMatch(meaning -> !meaning.sensor().isEmpty() && meaning.evident());
        SortedMap<String, SortedMap<Channel, Integer>> sensors = new TreeMap<>();
        meanings.forEach((index, meaning) -> {
            if (named && meaning.sensor().isEmpty() && !meaning.evident()) {
                leaveOut(
                        index,
                        "it names no sensor; to read it, call it SENSOR_"
                                + meaning.channel().name());
                return;
            }
            String sensor = Stream.of(hints.sensor, meaning.sensor(), Header.DEFAULT_SENSOR)
                    .filter(name -> !name.isEmpty())
                    .findFirst()
                    .orElseThrow();
            Channel channel = channel(meaning, sensor);
            Integer earlier = sensors.computeIfAbsent(sensor, name -> new TreeMap<>(ORDER))
                    .put(channel, index);
            if (earlier != null) {
                throw origin.duplicate(columns, earlier, index, Texts.quote(sensor + "_" + channel.name()));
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

    /** In a file of one sensor, words before the quantity are part of it: "horizontal accuracy". */
    private Channel channel(Meaning meaning, String sensor) {
        Channel plain = meaning.channel();
        boolean qualified = !hints.sensor.isEmpty()
                && !meaning.sensor().isEmpty()
                && !meaning.sensor().equals(sensor);
        String quantity = (qualified ? meaning.sensor().replaceAll("[^\\p{L}\\p{N}]", "") : "") + plain.quantity();
        if (meaning.bare() && Vocabulary.quantity(quantity) != null) {
            remarks.note("columns that name only an axis measure " + quantity);
        }
        String unit = hints.units.get(quantity);
        if (!plain.unit().isEmpty() || unit == null) {
            return new Channel(quantity, plain.axis(), plain.unit());
        }
        remarks.note(quantity + " is in " + unit + ", which its columns do not say");
        return new Channel(quantity, plain.axis(), Units.canonical(quantity, unit));
    }

    private boolean mayBeChannel(int index, Meaning meaning, Evidence survey) {
        String key = columns.get(index).key();
        boolean filled = survey.hasNumbers(index) || survey.hasText(index);
        if (key.isEmpty() || key.startsWith("unnamed_") || Vocabulary.INDEXES.contains(key)) {
            if (index > 0 && key.isEmpty() && filled) {
                remarks.warn(origin.name() + ": column " + (index + 1) + " is left out: it has no name");
            }
            return false;
        }
        boolean source = Vocabulary.SOURCES.contains(key);
        if (source && survey.varies(index)) {
            throw origin.fault("column " + Texts.quote(columns.get(index).title())
                    + " shows that the rows are from several sensors; give each sensor columns of its own, or go on with "
                    + origin.option() + "ignore=" + key);
        }
        if (source || Vocabulary.BOOKKEEPING.contains(key)) {
            leaveOut(index, "it is not a sensor's channel");
            return false;
        }
        if (!meaning.evident() && survey.hasText(index) && !survey.hasNumbers(index)) {
            leaveOut(
                    index,
                    "it holds text"
                            + (labelled
                                    ? ""
                                    : "; if it is the label, give " + origin.option() + "label-column=" + key));
            return false;
        }
        return true;
    }

    private void leaveOut(int index, String reason) {
        remarks.doubt("column " + Texts.quote(columns.get(index).title()) + " is left out: " + reason);
    }

    private static int rank(List<String> leading, String word) {
        return leading.contains(word) ? leading.indexOf(word) : leading.size();
    }
}
