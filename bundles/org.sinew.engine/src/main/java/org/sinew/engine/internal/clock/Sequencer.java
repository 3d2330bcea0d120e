package org.sinew.engine.internal.clock;

import java.util.ArrayList;
import java.util.List;
import org.sinew.api.live.DeviceClock;

/**
 * Puts rows in the order of their stamps, unwrapped. A row that follows on from the last passes at once. Any other is
 * held until its successors show what it was: overtaken, the far side of a gap or reset, or one bad stamp.
 */
final class Sequencer {
    private static final double GAP_PERIODS = 2.5;
    private static final double TIGHT_PERIODS = 1.5;
    private static final int MOST_HELD = 8192;

    /** Rows further back than this are not late: the clock was reset. */
    private static final long MOST_LATE = 10 * Timeline.SECOND;

    /** Rows that are all late for this long are a reset too. */
    private static final long LATE_SPELL = 3 * Timeline.SECOND / 2;

    private final long modulus;
    private final long disorder;
    private final double gapPeriods;
    private final Pace pace;
    private final Next next;
    private final List<Held> ahead = new ArrayList<>();
    private final List<Held> behind = new ArrayList<>();
    private long last;
    private long lastArrival;
    private long serial;
    private long lastSerial;
    private long dropped;

    /** Takes the rows that pass. */
    interface Next {
        /** With {@code jumped} if the row does not follow on from the one before. */
        void row(long ticks, boolean jumped, Rows rows, int row);
    }

    private record Held(long ticks, long stamp, long serial, Rows rows, int row) {
        long arrival() {
            return rows.arrival(row);
        }
    }

    Sequencer(DeviceClock clock, Pace pace, Next next) {
        modulus = clock.modulus();
        disorder = clock.disorder().toNanos();
        // Where waiting is cheap, even a single row that is missing is waited for.
        gapPeriods = disorder > 0 && disorder <= Timeline.SECOND / 5 ? TIGHT_PERIODS : GAP_PERIODS;
        this.pace = pace;
        this.next = next;
        last = pace.firstStamp() - Math.max(1, Math.round(pace.periodTicks()));
        lastArrival = pace.hostOfFirst();
    }

    /** The shortest way from one stamp to another, forwards or back. */
    static long difference(long stamp, long from, long modulus) {
        if (modulus == 0) {
            return stamp - from;
        }
        long forward = Math.floorMod(stamp - from, modulus);
        return forward > modulus / 2 ? forward - modulus : forward;
    }

    /** The rows that were too late, or had a bad stamp. */
    long dropped() {
        return dropped;
    }

    void add(long stamp, Rows rows, int row) {
        long ticks = unwrap(stamp, rows.arrival(row));
        serial++;
        if (follows(ticks)) {
            pass(ticks, false, serial, rows, row);
            if (!ahead.isEmpty()) {
                release(rows.arrival(row), false);
            }
        } else if (ticks - last > 0) {
            int place = ahead.size();
            while (place > 0 && ahead.get(place - 1).ticks() - ticks > 0) {
                place--;
            }
            ahead.add(place, new Held(ticks, stamp, serial, rows, row));
            release(rows.arrival(row), ahead.size() > MOST_HELD);
        } else {
            behind.add(new Held(ticks, stamp, serial, rows, row));
            resetIfCertain();
        }
    }

    /** Passes what has waited long enough, or with {@code hurried} all that can be believed. */
    void release(long host, boolean hurried) {
        while (!ahead.isEmpty()) {
            Held first = ahead.get(0);
            boolean due = hurried || host - first.arrival() >= disorder;
            // Rows that were overtaken may still be coming in, up to the very last one.
            boolean adjoins = follows(first.ticks())
                    && (due || (double) (first.ticks() - last) < TIGHT_PERIODS * pace.periodTicks());
            if (adjoins || (first.ticks() - last > 0 && due && confirmed(first))) {
                ahead.remove(0);
                pass(first.ticks(), !follows(first.ticks()), first.serial(), first.rows(), first.row());
            } else if (first.ticks() - last <= 0
                    || (due && (hurried || lastSerial > first.serial() || ahead.size() > 2))) {
                ahead.remove(0);
                dropped++;
            } else {
                return;
            }
        }
    }

    private boolean follows(long ticks) {
        return ticks - last > 0 && (double) (ticks - last) <= gapPeriods * pace.periodTicks();
    }

    /** Whether a later row goes on from this one, as it would after a real gap. */
    private boolean confirmed(Held first) {
        for (Held other : ahead) {
            double step = (double) (other.ticks() - first.ticks());
            if (other.serial() > first.serial()
                    && step > 0
                    && step * pace.nanosPerTick()
                            <= Math.max(MOST_LATE, 100 * pace.periodTicks() * pace.nanosPerTick())) {
                return true;
            }
        }
        return false;
    }

    /** After a long silence a short counter may have wrapped unseen, and only the host's clock can tell how often. */
    private long unwrap(long stamp, long arrival) {
        long step = difference(stamp, last, modulus);
        double silence = (double) (arrival - lastArrival) / pace.nanosPerTick();
        boolean far = step <= 0 || (double) step > GAP_PERIODS * pace.periodTicks();
        if (modulus > 0 && far && silence > modulus / 4.0) {
            step += Math.round((silence - (double) step) / (double) modulus) * modulus;
        }
        return last + step;
    }

    private void pass(long ticks, boolean jumped, long rowSerial, Rows rows, int row) {
        last = ticks;
        lastArrival = rows.arrival(row);
        lastSerial = rowSerial;
        dropped += behind.size();
        behind.clear();
        next.row(ticks, jumped, rows, row);
    }

    private void resetIfCertain() {
        int count = behind.size();
        Held newest = behind.get(count - 1);
        Held before = behind.get(Math.max(0, count - 2));
        double step = (double) (newest.ticks() - before.ticks());
        boolean running = step > 0 && step <= 10 * pace.periodTicks();
        boolean farBack = ((double) last - (double) before.ticks()) * pace.nanosPerTick() > MOST_LATE;
        boolean lasting = newest.arrival() - behind.get(0).arrival() >= LATE_SPELL + disorder || count >= MOST_HELD;
        if (running && (farBack || lasting)) {
            List<Held> again = List.copyOf(behind.subList(lasting ? 0 : count - 2, count));
            dropped += count - again.size() + ahead.size();
            behind.clear();
            ahead.clear();
            Held first = again.get(0);
            pass(first.ticks(), true, ++serial, first.rows(), first.row());
            again.stream().skip(1).forEach(held -> add(held.stamp(), held.rows(), held.row()));
        } else if (count > MOST_HELD) {
            dropped += count;
            behind.clear();
        }
    }
}
