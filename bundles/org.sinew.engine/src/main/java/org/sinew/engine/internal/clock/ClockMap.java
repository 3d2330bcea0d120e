package org.sinew.engine.internal.clock;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.sinew.api.BadInputException;
import org.sinew.api.live.Device;
import org.sinew.api.live.DeviceClock;

/**
 * Gives the rows of one device their times on a session's timeline. It holds the first rows while it finds the pace.
 */
public final class ClockMap {
    private static final long RETRY = Timeline.SECOND / 50;
    private static final long MOST_HELD_VALUES = 1 << 22;

    /** A quartz is off by 100 ppm, a ceramic resonator by 0.5%. A rate measured from arrivals may be off by more. */
    private static final double CLOCK_SLOPE = 0.01;

    private static final double COUNTED_SLOPE = 0.12;

    private final Device device;
    private final Timeline timeline;
    private final Next next;
    private final List<Rows> held = new ArrayList<>();
    private int heldRows;
    private long nextTry;
    private long counted;
    private @Nullable Running running;

    /** Takes what comes out. */
    public interface Next {
        /** The offset that this device had on its last connection, if any. */
        OptionalLong formerOffset();

        /** The rate to assume if it can be neither read nor measured. */
        OptionalDouble expectedRateHz();

        /** Comes once, before the first row. */
        void begin(double rateHz);

        /** Times rise strictly. */
        void row(long time, Rows rows, int row);
    }

    public ClockMap(Device device, Timeline timeline, Next next) {
        this.device = device;
        this.timeline = timeline;
        this.next = next;
    }

    public void add(Rows rows) {
        if (running != null) {
            running.add(rows);
            return;
        }
        long host = rows.arrival(rows.size() - 1);
        held.add(rows);
        heldRows += rows.size();
        boolean full = (long) heldRows * device.width() > MOST_HELD_VALUES;
        if (full || heldRows <= 100 || host - nextTry >= 0) {
            nextTry = host + RETRY;
            tryToBegin(full);
        }
    }

    /** Time has passed. */
    public void tick(long host) {
        if (running != null) {
            running.sequencer.release(host, false);
        } else if (heldRows > 0) {
            tryToBegin(false);
        }
    }

    /** No more rows will come. */
    public void finish() {
        if (running == null && heldRows > 2) {
            tryToBegin(true);
        }
        if (running != null) {
            running.sequencer.release(0, true);
        }
    }

    /** The samples that did not come, came too late, or had a bad stamp. */
    public long lost() {
        // A dropped row mostly leaves a gap as well, and must not count twice.
        return running == null ? 0 : Math.max(running.missing, running.sequencer.dropped());
    }

    public OptionalLong offset() {
        return running == null ? OptionalLong.empty() : OptionalLong.of(running.steering.offset());
    }

    private void tryToBegin(boolean hurried) {
        long[] stamps = new long[heldRows];
        long[] arrivals = new long[heldRows];
        int n = 0;
        for (Rows rows : held) {
            for (int row = 0; row < rows.size(); row++, n++) {
                stamps[n] = device.clock().kind() == DeviceClock.Kind.NONE ? n : rows.stamp(row);
                arrivals[n] = rows.arrival(row);
            }
        }
        Pace pace = Pace.measure(device, stamps, arrivals, hurried, next.expectedRateHz())
                .orElse(null);
        if (pace != null && pace.rateHz() >= 1e-4 && pace.rateHz() <= 1e6) {
            Running begun = new Running(pace, arrivals[n - 1]);
            running = begun;
            next.begin(pace.rateHz());
            held.forEach(begun::add);
            held.clear();
        } else if (hurried || pace != null) {
            held.clear();
            heldRows = 0;
            throw new BadInputException(
                    device.clock().kind() == DeviceClock.Kind.TIME
                            ? "its timestamps stand still or give an impossible rate; check their unit"
                            : "its rows have no times and came too fast to be timed; state its rate");
        }
    }

    private final class Running {
        private final Pace pace;
        private final Sequencer sequencer;
        private final Steering steering;
        private final long first;
        private final long period;
        private long lastTicks;
        private long lastTime;
        private long missing;

        Running(Pace pace, long host) {
            this.pace = pace;
            boolean stamped = device.clock().kind() == DeviceClock.Kind.TIME;
            // Only a clock that never wraps has an origin that another device or connection may share.
            boolean absolute = stamped && device.clock().modulus() == 0;
            first = absolute ? nanos(pace.firstStamp()) : 0;
            period = Math.round(1e9 / pace.rateHz());
            long[] known = absolute
                    ? LongStream.concat(next.formerOffset().stream(), LongStream.of(0))
                            .toArray()
                    : new long[0];
            long offset = timeline.offset(first, pace.hostOfFirst(), host, known);
            steering = new Steering(timeline, first, offset, period, host, stamped ? CLOCK_SLOPE : COUNTED_SLOPE);
            sequencer = new Sequencer(device.clock(), pace, this::pass);
            lastTicks = pace.firstStamp();
            lastTime = first + offset;
        }

        void add(Rows rows) {
            for (int row = 0; row < rows.size(); row++) {
                sequencer.add(device.clock().kind() == DeviceClock.Kind.NONE ? counted++ : rows.stamp(row), rows, row);
            }
        }

        private void pass(long ticks, boolean jumped, Rows rows, int row) {
            long time = steering.map(first + nanos(ticks - pace.firstStamp()), rows.arrival(row), jumped);
            double periods = jumped
                    ? (double) (time - lastTime) / (double) period
                    : (double) (ticks - lastTicks) / pace.periodTicks();
            missing += periods < 1.75 ? 0 : Math.round(periods) - 1;
            lastTicks = ticks;
            lastTime = time;
            timeline.reached(time);
            next.row(time, rows, row);
        }

        /** Exact for whole nanoseconds: epoch times have more digits than a double. */
        private long nanos(long ticks) {
            double each = pace.nanosPerTick();
            return each == Math.rint(each) ? ticks * (long) each : Math.round((double) ticks * each);
        }
    }
}
