package org.sinew.engine.internal.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import org.sinew.api.data.Block;
import org.sinew.api.data.Packet;
import org.sinew.api.data.Sensor;
import org.sinew.api.stage.Step;
import org.sinew.engine.internal.plan.Key;
import org.sinew.engine.internal.plan.Plan;
import org.sinew.engine.internal.plan.Site;

/**
 * One recording passing through a plan, on one thread. Training, evaluation and prediction all run their nodes through
 * this class. Lanes may open and close at any time; the joined lane lasts for the whole recording.
 */
public final class Flow {
    /**
     * How far a sensor's samples may run past a span before joins stop waiting for its segment. It keeps a lane that
     * gives no windows, say with every value missing, from making the others pile up for the rest of the recording.
     */
    private static final long PATIENCE = Duration.ofMinutes(10).toNanos();

    private Plan plan;
    private final Scope scope;
    private final long origin;
    private final Tap tap;
    private final Map<Key, Station> stations = new HashMap<>();
    private final Map<String, Lane> lanes = new LinkedHashMap<>();
    private Lane joined;
    private String activity = "";

    /** With the longest that the lane's nodes may hold a packet back, in nanoseconds. */
    private record Lane(List<Station> stations, long delay) {}

    public Flow(Plan plan, Scope scope, long origin, Tap tap) {
        this.plan = plan;
        this.scope = scope;
        this.origin = origin;
        this.tap = tap;
        joined = start(plan.joined());
    }

    /** Opens the lane of a sensor that has the plan's channels. */
    public void open(Sensor sensor) {
        close(sensor.name());
        Lane lane = start(plan.lane(sensor));
        for (Station station : lane.stations()) {
            for (Plan.Inlet inlet : plan.joinedInlets(station.site().key())) {
                Station join = stations.get(inlet.site());
                if (join != null && scope.running().contains(join.site().vertex())) {
                    station.wireTo(join, inlet.input());
                }
            }
        }
        lanes.put(sensor.name(), lane);
        relay();
    }

    public void push(String sensor, Block block) {
        Lane lane = lanes.get(sensor);
        if (lane == null || block.size() == 0) {
            return;
        }
        for (Station station : lane.stations()) {
            if (station.site().from().isEmpty()) {
                station.offer(block);
            }
        }
        long reached = block.times()[block.size() - 1];
        if (reached - origin > PATIENCE + lane.delay()) {
            lane.stations().forEach(station -> station.pass(reached - PATIENCE - lane.delay()));
            relay();
        }
    }

    /** The true activity is this from a time on. */
    public void label(long time, String label) {
        if (!label.equals(activity)) {
            activity = label;
            stations.values().forEach(station -> station.boundary(time));
        }
    }

    /** Passes on a packet that a replayed site gave earlier. */
    public void replay(Key site, Packet packet) {
        Station station = stations.get(site);
        if (station != null) {
            station.give(packet);
        }
    }

    /** Flushes a lane. Joins go on without it. */
    public void close(String sensor) {
        Lane lane = lanes.remove(sensor);
        if (lane != null) {
            finish(lane);
            relay();
        }
    }

    /** Drops a lane whose nodes can no longer be trusted. Joins go on without it. */
    public void abandon(String sensor) {
        Lane lane = lanes.remove(sensor);
        List<Station> own = stations.values().stream()
                .filter(station -> station.site().key().lane().equals(sensor))
                .toList();
        own.forEach(station -> stations.remove(station.site().key()));
        for (Station station : lane == null ? own : lane.stations()) {
            station.unwire(Set.copyOf(own));
            station.pass(Long.MAX_VALUE);
        }
        relay();
    }

    /** Joins stop waiting for any span that ends by {@code time}. */
    public void deadline(long time) {
        joined.stations().forEach(station -> station.expire(time));
    }

    /** The ends of the first and the last span that joins are holding; none if they hold nothing. */
    public long[] waiting() {
        LongSummaryStatistics ends = new LongSummaryStatistics();
        joined.stations().forEach(station -> station.waiting(ends));
        return ends.getCount() == 0 ? new long[0] : new long[] {ends.getMin(), ends.getMax()};
    }

    /** Restarts the joined lane under a plan with further sensors. The sensors' own lanes run on. */
    public void replan(Plan wider) {
        deadline(Long.MAX_VALUE);
        finish(joined);
        Set<Station> gone = Set.copyOf(joined.stations());
        stations.values().forEach(station -> station.unwire(gone));
        plan = wider;
        joined = start(wider.joined());
    }

    public void finish() {
        List.copyOf(lanes.keySet()).forEach(this::close);
        finish(joined);
    }

    /** A join that follows another must not wait for it while all of that one's sensors are away. */
    private void relay() {
        if (plan.hasJoinAfterJoin()) {
            joined.stations().forEach(Station::relay);
        }
    }

    private void finish(Lane lane) {
        for (Station station : lane.stations()) {
            station.finish();
            stations.remove(station.site().key());
        }
    }

    private Lane start(List<Site> sites) {
        List<Station> started = new ArrayList<>();
        long delay = 0;
        for (Site site : sites) {
            if (!scope.covers(site.vertex())) {
                continue;
            }
            boolean running = scope.running().contains(site.vertex());
            Station station = new Station(site, running, origin, tap);
            for (int i = 0; running && i < site.from().size(); i++) {
                Station upstream = stations.get(site.from().get(i));
                if (upstream != null) {
                    upstream.wireTo(station, i);
                }
            }
            stations.put(site.key(), station);
            started.add(station);
            delay += site.step() instanceof Step.Ready ready ? ready.delay().toNanos() : 0;
        }
        return new Lane(started, delay);
    }
}
