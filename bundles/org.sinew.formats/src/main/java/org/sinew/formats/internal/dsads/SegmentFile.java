package org.sinew.formats.internal.dsads;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.sinew.api.Context;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;
import org.sinew.formats.internal.text.Cells;
import org.sinew.formats.internal.text.Lines;
import org.sinew.formats.internal.text.Rows;
import org.sinew.formats.internal.text.Separator;
import org.sinew.formats.internal.text.TextFile;

/** One segment: 125 rows of five sensors' nine channels. Its name, {@code aNN/pN/sNN.txt}, says what and whose. */
final class SegmentFile implements DataFile {
    private static final List<String> ACTIVITIES = List.of(
            "sitting",
            "standing",
            "lying on the back",
            "lying on the right side",
            "ascending stairs",
            "descending stairs",
            "standing in an elevator",
            "moving in an elevator",
            "walking in a car park",
            "treadmill flat",
            "treadmill inclined",
            "treadmill running",
            "stepper",
            "cross trainer",
            "cycling horizontal",
            "cycling vertical",
            "rowing",
            "jumping",
            "basketball");

    private static final int ROWS = 125;
    private static final int CHANNELS = 9;

    // The magnetic field is scaled to a length of about 1, in no physical unit.
    private static final Schema.Signal SIGNAL = new Schema.Signal(
            Stream.of(
                            Channel.xyz(Channel.ACCELERATION, "m/s^2"),
                            Channel.xyz(Channel.RATE_OF_TURN, "rad/s"),
                            Channel.xyz(Channel.MAGNETIC_FIELD, ""))
                    .flatMap(List::stream)
                    .toList(),
            25);
    private static final List<Sensor> SENSORS = List.of(
            new Sensor("T", "torso", SIGNAL),
            new Sensor("RA", "right-arm", SIGNAL),
            new Sensor("LA", "left-arm", SIGNAL),
            new Sensor("RL", "right-leg", SIGNAL),
            new Sensor("LL", "left-leg", SIGNAL));
    private static final Rows.Shape SHAPE = new Rows.Shape(
            Separator.COMMA,
            (byte) '.',
            SENSORS.stream()
                    .flatMap(sensor -> sensor.channels().stream().map(channel -> sensor.name() + "_" + channel.name()))
                    .toList(),
            "a DSADS segment");
    private static final long[] TIMES =
            LongStream.range(0, ROWS).map(row -> row * SIGNAL.periodNanos()).toArray();

    private final TextFile file;
    private final Context context;
    private final String recording;

    SegmentFile(TextFile file, Context context) {
        this.file = file;
        this.context = context;
        recording = file.name().substring(0, "a01/p1/s01".length()).toLowerCase(Locale.ROOT);
    }

    String recording() {
        return recording;
    }

    /** Whether the file begins with names, as somebody's own table in folders like these would. */
    boolean hasHeader() throws IOException {
        try (Lines lines = file.open()) {
            if (!lines.next()) {
                return false;
            }
            Cells cells = new Cells(Separator.COMMA).split(lines.line());
            return cells.used() > 0 && IntStream.range(0, cells.count()).noneMatch(cells::isValue);
        }
    }

    @Override
    public String name() {
        return file.name();
    }

    @Override
    public List<Sensor> sensors() {
        return SENSORS;
    }

    @Override
    public void read(Feed feed) throws IOException {
        double[][] columns = new double[SENSORS.size() * CHANNELS][];
        for (int column = 0; column < columns.length; column++) {
            columns[column] = new double[ROWS];
        }
        int count = parse(columns);
        if (count == 0) {
            throw file.fault("the file is empty");
        }
        if (count < ROWS) {
            context.warn(name() + ": only " + count + " of a DSADS segment's " + ROWS + " rows; is it cut short?");
        }
        feed.begin(new Recording(recording, recording.substring(4, 6), 0));
        SENSORS.forEach(feed::open);
        feed.label(0, ACTIVITIES.get(Integer.parseInt(recording, 1, 3, 10) - 1));
        for (int s = 0; s < SENSORS.size(); s++) {
            Block block = new Block(TIMES, Arrays.copyOfRange(columns, s * CHANNELS, (s + 1) * CHANNELS));
            feed.samples(SENSORS.get(s).name(), block.slice(0, count));
        }
        feed.end();
    }

    private int parse(double[][] columns) throws IOException {
        try (Lines lines = file.open()) {
            Rows rows = new Rows(file, lines, SHAPE);
            int count = 0;
            for (; rows.next(); count++) {
                if (count == ROWS) {
                    throw rows.fault("more than the " + ROWS + " rows of a DSADS segment");
                }
                parseRow(rows, columns, count);
            }
            return count;
        }
    }

    private static void parseRow(Rows rows, double[][] columns, int row) {
        for (int column = 0; column < columns.length; column++) {
            columns[column][row] = rows.number(column);
        }
    }
}
