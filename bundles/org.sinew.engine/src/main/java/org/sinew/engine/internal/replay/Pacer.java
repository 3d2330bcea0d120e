package org.sinew.engine.internal.replay;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import org.sinew.api.data.Block;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;
import org.sinew.api.live.Link;

/**
 * Passes a reader's long blocks on in short slices, each when it is due. Nothing overtakes an open, a close or a
 * deadline, so a recorded session is fed to the chain as it was live.
 */
final class Pacer implements Feed {
    private static final long SLICE = Duration.ofMillis(10).toNanos();

    private final Link link;
    private final Feed next;
    private final double speed;
    private final Map<String, Cursor> round = new LinkedHashMap<>();
    private long origin;
    private long began;

    private static final class Cursor {
        private final Block block;
        private int row;

        Cursor(Block block) {
            this.block = block;
        }
    }

    Pacer(Link link, double speed) {
        this.link = link;
        this.next = link.feed();
        this.speed = speed;
    }

    @Override
    public void begin(Recording recording) {
        origin = recording.origin();
        began = System.nanoTime();
        next.begin(recording);
    }

    @Override
    public void open(Sensor sensor) {
        play();
        next.open(sensor);
    }

    /** Readers give one block of each sensor in turn, so a sensor's next block ends the round. */
    @Override
    public void samples(String sensor, Block block) {
        if (round.containsKey(sensor)) {
            play();
        }
        if (block.size() > 0) {
            round.put(sensor, new Cursor(block));
        }
    }

    @Override
    public void close(String sensor) {
        play();
        next.close(sensor);
    }

    @Override
    public void label(long time, String activity) {
        next.label(time, activity);
    }

    @Override
    public void deadline(long time) {
        play();
        next.deadline(time);
    }

    @Override
    public void end() {
        play();
        next.end();
    }

    private void play() {
        while (!round.isEmpty()) {
            long earliest = round.values().stream()
                    .mapToLong(cursor -> cursor.block.times()[cursor.row])
                    .min()
                    .orElseThrow();
            long until = speed == 0 ? Long.MAX_VALUE : Math.max(earliest, await(earliest));
            round.forEach((sensor, cursor) -> {
                int from = cursor.row;
                while (cursor.row < cursor.block.size() && cursor.block.times()[cursor.row] <= until) {
                    cursor.row++;
                }
                if (cursor.row > from) {
                    next.samples(sensor, cursor.block.slice(from, cursor.row));
                }
            });
            round.values().removeIf(cursor -> cursor.row == cursor.block.size());
        }
        checkOpen();
    }

    /** Waits until a time of the recording is due, and returns the time that is due then. */
    private long await(long time) {
        long due = began + Math.round((double) (time - origin) / speed);
        for (long left = due - System.nanoTime(); left > 0; left = due - System.nanoTime()) {
            checkOpen();
            LockSupport.parkNanos(Math.max(left, speed > 1 ? SLICE : 0));
        }
        return origin + Math.round((double) (System.nanoTime() - began) * speed);
    }

    private void checkOpen() {
        if (!link.isOpen()) {
            throw new CancellationException("the replay was stopped");
        }
    }
}
