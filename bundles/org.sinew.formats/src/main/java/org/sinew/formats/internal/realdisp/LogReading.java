package org.sinew.formats.internal.realdisp;

import java.io.IOException;
import java.util.Arrays;
import org.sinew.api.data.Block;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;
import org.sinew.formats.internal.text.Rows;

/** One pass through a log, which copes with the published files' clock jumps and dead rows. */
final class LogReading {
    private static final int BLOCK = 512;
    private static final long SECOND = 1_000_000_000;
    private static final long LATEST_SECOND = 9_000_000_000L;

    private final LogFile log;
    private final Rows rows;
    private final Feed feed;
    private final long[] times = new long[BLOCK];
    private final double[][] channels = new double[Columns.SENSORS.size() * Columns.CHANNELS][BLOCK];
    private final double[] row = new double[channels.length];
    private int held;
    private int recordings;
    private int label;
    private long last;
    private long dead;
    private long repeated;

    LogReading(LogFile log, Rows rows, Feed feed) {
        this.log = log;
        this.rows = rows;
        this.feed = feed;
    }

    void read(Runnable progress) throws IOException {
        while (rows.next()) {
            long time = whole(0, LATEST_SECOND) * SECOND + whole(1, 1_000_000) * 1000;
            if (!parseChannels()) {
                dead++;
            } else if (recordings == 0 || time < last - SECOND) {
                end();
                begin(time);
                add(time);
            } else if (time > last) {
                add(time);
            } else {
                repeated++;
            }
            if (held == BLOCK) {
                flush();
                progress.run();
            }
        }
        end();
        warn();
    }

    private void warn() {
        if (recordings == 0) {
            log.context()
                    .warn("skipped " + log.name() + (dead == 0 ? ": it is empty" : ": its sensors give only zeros"));
        } else if (dead > 0) {
            log.context().warn(log.name() + ": rows left out because all sensors give zeros: " + dead);
        }
        if (repeated > 0) {
            log.context().warn(log.name() + ": rows left out because their time does not advance: " + repeated);
        }
    }

    private long whole(int column, long greatest) {
        double value = rows.number(column);
        if (value < 0 || value > (double) greatest || value != Math.rint(value)) {
            throw rows.fault(column, "is not a whole number from 0 to " + greatest);
        }
        return (long) value;
    }

    /** Whether any sensor is alive. No orientation has a quaternion of zero, so nothing but zeros is no reading. */
    private boolean parseChannels() {
        boolean any = false;
        for (int first = 0; first < row.length; first += Columns.CHANNELS) {
            boolean alive = false;
            for (int c = first; c < first + Columns.CHANNELS; c++) {
                row[c] = rows.number(Columns.FIRST_CHANNEL + c);
                alive |= row[c] != 0;
            }
            if (!alive) {
                Arrays.fill(row, first, first + Columns.CHANNELS, Double.NaN);
            }
            any |= alive;
        }
        return any;
    }

    private void begin(long time) {
        recordings++;
        String name = log.name().substring(0, log.name().lastIndexOf('.')) + (recordings == 1 ? "" : "#" + recordings);
        feed.begin(new Recording(name, "subject" + log.subject(), time));
        Columns.SENSORS.forEach(feed::open);
        label = -1;
    }

    private void add(long time) {
        int now = (int) whole(Columns.LABEL, Columns.ACTIVITIES.size());
        if (now != label) {
            label = now;
            feed.label(time, Columns.activity(now));
        }
        for (int c = 0; c < row.length; c++) {
            channels[c][held] = row[c];
        }
        times[held++] = time;
        last = time;
    }

    private void flush() {
        long[] shared = Arrays.copyOf(times, held);
        for (int s = 0; held > 0 && s < Columns.SENSORS.size(); s++) {
            double[][] own = new double[Columns.CHANNELS][];
            for (int c = 0; c < own.length; c++) {
                own[c] = Arrays.copyOf(channels[s * Columns.CHANNELS + c], held);
            }
            feed.samples(Columns.SENSORS.get(s).name(), new Block(shared, own));
        }
        held = 0;
    }

    private void end() {
        if (recordings > 0) {
            flush();
            feed.end();
        }
    }
}
