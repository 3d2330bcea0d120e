package org.sinew.formats.internal.published;

import java.io.IOException;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;
import org.sinew.formats.internal.text.Lines;
import org.sinew.formats.internal.text.Rows;
import org.sinew.formats.internal.text.TextFile;

/**
 * One experiment of HAPT: two files whose rows belong together.
 *
 * @param labels the activity from each sample on, counted from 0
 */
record HaptRun(TextFile acceleration, TextFile turn, Recording recording, NavigableMap<Long, String> labels)
        implements DataFile {
    private static final int BLOCK = 2048;
    private static final List<String> AXES = List.of("x", "y", "z");
    private static final Sensor PHONE = Release.sensor(
            "waist",
            "waist",
            50,
            Stream.of(Channel.xyz(Channel.ACCELERATION, "g"), Channel.xyz(Channel.RATE_OF_TURN, "rad/s")));

    @Override
    public String name() {
        return acceleration.name();
    }

    @Override
    public List<Sensor> sensors() {
        return List.of(PHONE);
    }

    @Override
    public List<String> assumptions() {
        return List.of("rows are evenly spaced at 50 Hz; the time between the intervals of labels.txt is unlabelled");
    }

    @Override
    public void read(Feed feed) throws IOException {
        try (Lines first = acceleration.open();
                Lines second = turn.open()) {
            List<Rows> both = List.of(rows(acceleration, first), rows(turn, second));
            feed.begin(recording);
            feed.open(PHONE);
            long period = PHONE.signal().periodNanos();
            long done = 0;
            for (int count = BLOCK; count == BLOCK; done += count) {
                double[][] channels = new double[PHONE.channels().size()][BLOCK];
                count = fill(both, channels);
                long from = done;
                labels.subMap(from, from + count).forEach((sample, activity) -> feed.label(sample * period, activity));
                long[] times = LongStream.range(from, from + BLOCK)
                        .map(sample -> sample * period)
                        .toArray();
                feed.samples(PHONE.name(), new Block(times, channels).slice(0, count));
            }
            feed.end();
        }
    }

    private static Rows rows(TextFile file, Lines lines) throws IOException {
        return new Rows(file, lines, Rows.Shape.of(file, AXES, "a file of HAPT"));
    }

    private int fill(List<Rows> both, double[][] channels) throws IOException {
        for (int row = 0; row < BLOCK; row++) {
            boolean more = both.get(0).next();
            if (both.get(1).next() != more) {
                throw (more ? turn : acceleration)
                        .fault("it has fewer rows than " + (more ? acceleration : turn).name());
            } else if (!more) {
                return row;
            }
            for (int c = 0; c < channels.length; c++) {
                channels[c][row] = both.get(c / AXES.size()).number(c % AXES.size());
            }
        }
        return BLOCK;
    }
}
