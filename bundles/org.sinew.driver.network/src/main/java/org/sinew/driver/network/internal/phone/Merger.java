package org.sinew.driver.network.internal.phone;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sinew.api.data.Channel;
import org.sinew.api.live.Device;
import org.sinew.api.live.DeviceClock;
import org.sinew.api.live.Inlet;
import org.sinew.api.live.Link;

/** Makes one sensor of a phone's sources. The accelerometer's readings are the rows, and the rest is interpolated. */
final class Merger {
    /** Sources do not start together, so the channels are chosen only after this much data. */
    private static final long OPENING = Duration.ofMillis(500).toNanos();

    /** How far the leading source runs on before a row goes without one that lags. */
    private static final long PATIENCE = Duration.ofSeconds(1).toNanos();

    private static final int MOST_WAITING = 4096;

    private final String name;
    private final Link link;
    private final boolean inverted;
    private final Consumer<String> warnings;
    private final Map<Source, Track> tracks = new EnumMap<>(Source.class);

    /** Every source's readings during the opening; later only the leader's. */
    private final Map<Source, Deque<Reading>> waiting = new EnumMap<>(Source.class);

    /** The leader first; empty during the opening. */
    private List<Source> used = List.of();

    private @Nullable Inlet inlet;

    /** With {@code inverted} if linear acceleration and gravity have the opposite sign to Android's. */
    Merger(String name, Link link, boolean inverted, Consumer<String> warnings) {
        this.name = name;
        this.link = link;
        this.inverted = inverted;
        this.warnings = warnings;
    }

    void add(Map<Source, List<Reading>> batch) {
        batch.forEach((source, readings) -> {
            if (!readings.isEmpty()) {
                List<Reading> sorted = readings.stream()
                        .sorted(Comparator.comparingLong(Reading::time))
                        .toList();
                tracks.computeIfAbsent(source, s -> new Track()).add(sorted);
                waiting.computeIfAbsent(source, s -> new ArrayDeque<>()).addAll(sorted);
            }
        });
        if (used.isEmpty() && waiting.values().stream().noneMatch(Merger::isLongEnough)) {
            return;
        }
        List<Source> best = choose(tracks.keySet());
        if (!best.equals(used)) {
            announce(best);
        }
        waiting.keySet().retainAll(used.subList(0, 1));
        deliver(false);
    }

    /** Delivers the rows that wait, and closes the sensor. */
    void finish() {
        if (inlet != null) {
            deliver(true);
            inlet.close();
        }
    }

    private static boolean isLongEnough(Deque<Reading> readings) {
        return readings.size() > MOST_WAITING
                || Math.abs(readings.getLast().time() - readings.getFirst().time()) >= OPENING;
    }

    private static List<Source> choose(Set<Source> heard) {
        return heard.stream()
                .filter(source ->
                        !heard.contains(Source.TOTAL) || (source != Source.LINEAR && source != Source.GRAVITY))
                .toList();
    }

    private boolean addsGravity() {
        return used.contains(Source.LINEAR) && used.contains(Source.GRAVITY);
    }

    private void announce(List<Source> sources) {
        if (inlet != null) {
            inlet.close();
        }
        used = sources;
        List<Source> shown = new ArrayList<>(sources);
        if (addsGravity()) {
            shown.remove(Source.GRAVITY);
            shown.set(0, Source.TOTAL);
        }
        if (shown.contains(Source.LINEAR)) {
            warnings.accept(
                    "a phone gives acceleration only without gravity, as freeacc; for acc, have it send gravity too");
        }
        if (inverted && used.contains(Source.LINEAR)) {
            warnings.accept("a phone without TotalAcceleration is taken for an iPhone, and its acceleration is negated;"
                    + " set standardised=true if it is not, or if 'Standardise Units & Frames' is on");
        }
        List<Channel> channels =
                shown.stream().flatMap(source -> source.channels().stream()).toList();
        inlet = link.open(new Device(Map.of(name, channels), DeviceClock.NANOSECONDS, OptionalDouble.empty()));
    }

    private void deliver(boolean all) {
        Deque<Reading> rows = waiting.getOrDefault(used.get(0), new ArrayDeque<>());
        while (!rows.isEmpty()) {
            long time = rows.getFirst().time();
            boolean overdue =
                    all || rows.size() > MOST_WAITING || Math.abs(rows.getLast().time() - time) >= PATIENCE;
            if (!overdue
                    && !used.stream().skip(1).allMatch(source -> track(source).reaches(time))) {
                return;
            }
            requireNonNull(inlet).add(time, row(rows.removeFirst()));
        }
    }

    private double[] row(Reading leading) {
        double[] row = new double[3 * (used.size() - (addsGravity() ? 1 : 0))];
        int offset = 0;
        for (Source source : used) {
            boolean added = source == Source.GRAVITY && addsGravity();
            double sign = inverted && (source == Source.LINEAR || source == Source.GRAVITY) ? -1 : 1;
            for (int axis = 0; axis < 3; axis++) {
                double value = source == used.get(0)
                        ? leading.xyz()[axis]
                        : track(source).at(leading.time(), axis);
                row[(added ? 0 : offset) + axis] += sign * value;
            }
            offset += added ? 0 : 3;
        }
        return row;
    }

    private Track track(Source source) {
        return requireNonNull(tracks.get(source));
    }
}
