package org.sinew.formats.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sinew.api.data.Block;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.Feed;
import org.sinew.formats.internal.text.Rows;

/** Collects rows into blocks. Rows that share a time are held together until the next time shows how to part them. */
final class Batch {
    private static final int VALUES = 1 << 16;
    private static final int MOST_ROWS = 2048;

    private final Layout layout;
    private final Feed feed;
    private final int[] columns;
    private final int full;
    private final long period;
    private final List<Label> labels = new ArrayList<>();
    private final double[][] values;
    private long[] times = new long[64];
    private int size;
    private int firstRepeat;

    private record Label(int row, String activity) {}

    Batch(Layout layout, Feed feed) {
        this.layout = layout;
        this.feed = feed;
        columns = layout.columns().stream().flatMapToInt(Arrays::stream).toArray();
        full = Math.min(MOST_ROWS, VALUES / columns.length);
        period = layout.sensors().get(0).signal().periodNanos();
        values = new double[columns.length][times.length];
    }

    /** Sets the label from the next row on. */
    void label(String activity) {
        labels.add(new Label(size, activity));
    }

    void add(long time, Rows rows) {
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            Arrays.setAll(values, channel -> Arrays.copyOf(values[channel], 2 * size));
        }
        for (int channel = 0; channel < columns.length; channel++) {
            values[channel][size] = rows.number(columns[channel]);
        }
        times[size++] = time;
    }

    /** How many rows have the latest time. */
    int repeats() {
        return size - firstRepeat;
    }

    /**
     * Parts the rows that have the latest time by one period, or evenly if there is less room than that.
     *
     * @param room nanoseconds until the next time
     * @return false if there is not even a nanosecond for each
     */
    boolean spreadRepeats(long room) {
        int count = repeats();
        long step = count > 1 ? Math.min(period, room / count) : period;
        for (int i = 1; i < count; i++) {
            times[firstRepeat + i] += i * step;
        }
        firstRepeat = size;
        return step > 0;
    }

    boolean sendIfFull() {
        if (size < full) {
            return false;
        }
        send();
        return true;
    }

    /** Hands on the labels, then the samples that they cover. */
    void send() {
        labels.forEach(label -> feed.label(times[label.row()], label.activity()));
        labels.clear();
        long[] shared = Arrays.copyOf(times, size);
        int next = 0;
        for (Sensor sensor : layout.sensors()) {
            double[][] channels = new double[sensor.channels().size()][];
            for (int channel = 0; channel < channels.length; channel++) {
                channels[channel] = Arrays.copyOf(values[next++], size);
            }
            feed.samples(sensor.name(), new Block(shared, channels));
        }
        size = 0;
        firstRepeat = 0;
    }
}
