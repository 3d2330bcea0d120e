package org.sinew.formats.internal.table;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.sinew.api.Context;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;
import org.sinew.api.format.Relay;
import org.sinew.formats.internal.text.Rows;
import org.sinew.formats.internal.text.TextFile;
import org.sinew.formats.internal.text.Texts;

/**
 * The layout of a data set whose tables have no header, as its authors published it.
 *
 * @param title what messages call one of its files
 * @param sensors each with the number of the column of each channel, from 1
 * @param time the number of the time's column; 0 if rows are evenly spaced
 * @param label the number of the label's column
 * @param legend the name of each code in that column
 */
public record FixedColumns(
        String title,
        int width,
        Map<Sensor, int[]> sensors,
        int time,
        TimeScale unit,
        int label,
        Map<String, String> legend) {
    /** So many columns in a row, from the number {@code first} on. */
    public static int[] run(int first, int count) {
        return IntStream.range(first, first + count).toArray();
    }

    /** Gives codes from {@code first} on their names; an empty name skips a code. 0 is the null class. */
    public static Map<String, String> legend(int first, String names) {
        Map<String, String> legend = new HashMap<>(Map.of("0", Decision.NULL_CLASS));
        int code = first;
        for (String name : names.split(",", -1)) {
            if (!name.isEmpty()) {
                legend.put(String.valueOf(code), name);
            }
            code++;
        }
        return legend;
    }

    /** A file as one recording of a subject. */
    public DataFile file(TextFile text, String subject, List<String> notes, Context context) {
        TableFile table = new TableFile(text, context, () -> layout(text, notes));
        return new DataFile() {
            @Override
            public String name() {
                return text.name();
            }

            @Override
            public List<Sensor> sensors() {
                return List.copyOf(sensors.keySet());
            }

            @Override
            public List<String> assumptions() {
                return notes;
            }

            @Override
            public void read(Feed feed) throws IOException {
                table.read(new Relay(feed) {
                    @Override
                    public void begin(Recording recording) {
                        super.begin(new Recording(text.folder() + text.stem(), subject, recording.origin()));
                    }

                    @Override
                    public void label(long when, String activity) {
                        if (!activity.isEmpty() && !legend.containsValue(activity)) {
                            throw text.fault(
                                    Texts.quote(activity) + " in column " + label + " is not a label of " + title);
                        }
                        super.label(when, activity);
                    }
                });
            }
        };
    }

    private Layout layout(TextFile text, List<String> notes) throws IOException {
        List<String> names =
                IntStream.rangeClosed(1, width).mapToObj(String::valueOf).toList();
        Rows.Shape shape = Rows.Shape.of(text, names, title);
        double rate = sensors.keySet().iterator().next().rateHz();
        Clock clock =
                time == 0 ? new Clock.Counting(rate, 0) : new Clock.Numeric(time - 1, unit, OptionalDouble.empty());
        Hints hints = new Hints();
        hints.legend.putAll(legend);
        return new Layout(
                new Dialect(shape.separator(), 0, names),
                shape,
                new Layout.Roles(Header.ABSENT, Header.ABSENT, label - 1),
                new Timing(clock, time - 1, rate, 0),
                List.copyOf(sensors.keySet()),
                sensors.values().stream()
                        .map(own -> IntStream.of(own).map(number -> number - 1).toArray())
                        .toList(),
                hints,
                notes);
    }
}
