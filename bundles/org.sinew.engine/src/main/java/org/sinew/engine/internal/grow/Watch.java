package org.sinew.engine.internal.grow;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sinew.api.data.Block;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Sensor;
import org.sinew.api.data.Window;
import org.sinew.api.format.Recording;
import org.sinew.api.newcomer.Observation;
import org.sinew.engine.internal.run.FlowFeed;

/** Cuts raw windows beside a running model in one recording, and lines them up with its decisions as observations. */
public final class Watch {

    /** 32 MB may wait for a sensor that is late. */
    private static final long MOST_WAITING = 4_000_000;

    private final Tutor tutor;
    private final Recording recording;
    private final Consumer<Observation> observations;
    private final Map<String, Lane> lanes = new HashMap<>();
    private final NavigableMap<Long, Entry> waiting = new TreeMap<>();
    private long values;
    private long decided = Long.MIN_VALUE;
    private long released = Long.MIN_VALUE;

    private static final class Lane {
        private final String name;
        private final boolean newcomer;
        private @Nullable FlowFeed feed;
        private long reached = Long.MIN_VALUE;

        Lane(String name, boolean newcomer) {
            this.name = name;
            this.newcomer = newcomer;
        }
    }

    private static final class Entry {
        private final Map<String, Window> windows = new HashMap<>();
        private @Nullable Decision decision;
    }

    public Watch(Tutor tutor, Recording recording, Consumer<Observation> observations) {
        this.tutor = tutor;
        this.recording = recording;
        this.observations = observations;
    }

    /**
     * Follows a sensor from now on.
     *
     * @param expected the teacher's sensor or the newcomer that it is
     */
    public void open(Sensor sensor, Sensor expected) {
        close(sensor.name());
        Lane lane = new Lane(expected.name(), !tutor.model().sensors().contains(expected));
        FlowFeed feed = tutor.cutter(expected, window -> add(lane, window));
        feed.begin(recording);
        feed.open(sensor);
        lane.feed = feed;
        lanes.put(sensor.name(), lane);
    }

    public void samples(String sensor, Block block) {
        Lane lane = lanes.get(sensor);
        if (lane != null) {
            requireNonNull(lane.feed).samples(sensor, block);
        }
    }

    public void close(String sensor) {
        Lane lane = lanes.get(sensor);
        if (lane != null) {
            requireNonNull(lane.feed).end();
            lanes.remove(sensor);
            release();
        }
    }

    public void decision(Decision decision) {
        decided = decision.span().end();
        if (decided > released) {
            waiting.computeIfAbsent(decided, end -> new Entry()).decision = decision;
            release();
        }
    }

    public void end() {
        List.copyOf(lanes.keySet()).forEach(this::close);
    }

    private void add(Lane lane, Window window) {
        lane.reached = window.span().end();
        if (lane.reached > released) {
            waiting.computeIfAbsent(lane.reached, end -> new Entry()).windows.put(lane.name, window);
            values += Pool.valuesOf(window);
            release();
        }
    }

    private void release() {
        while (!waiting.isEmpty() && (values > MOST_WAITING || isWhole(waiting.firstKey()))) {
            released = waiting.firstKey();
            Entry entry = requireNonNull(waiting.remove(released));
            values -= entry.windows.values().stream().mapToLong(Pool::valuesOf).sum();
            Decision decision = entry.decision;
            if (decision != null) {
                entry.windows
                        .values()
                        .removeIf(window ->
                                window.span().start() != decision.span().start());
                observations.accept(
                        new Observation(decision.span(), entry.windows, Optional.of(decision), OptionalInt.empty()));
            }
        }
    }

    /** A teacher's sensor that the decision did without is not waited for. */
    private boolean isWhole(long end) {
        Decision decision = requireNonNull(waiting.get(end)).decision;
        return decision == null
                ? decided > end
                : lanes.values().stream()
                        .allMatch(lane -> lane.reached >= end
                                || (!lane.newcomer && !decision.span().sensors().contains(lane.name)));
    }
}
