package org.sinew.engine.internal.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Sensor;
import org.sinew.engine.internal.component.Names;
import org.sinew.engine.internal.work.Job;

/** A graph laid out for a set of sensors. It is shared by all recordings and threads. */
public final class Plan {
    private static final int MOST_REMEMBERED_LANES = 1000;

    private final Job job;
    private final Graph graph;
    private final Learned learned;
    private final List<Site> sites;
    private final List<Sensor> sensors;
    private final boolean joinAfterJoin;
    private final Map<String, List<Site>> byLane;
    private final Map<Key, List<Inlet>> joinedInlets = new HashMap<>();
    private final Map<Sensor, List<Site>> atOtherRates = new ConcurrentHashMap<>();

    /** One input of a site. */
    public record Inlet(Key site, int input) {}

    public Plan(Job job, Graph graph, List<Sensor> sensors, Learned learned) {
        this(job, graph, sensors, learned, key -> fraction -> {});
    }

    /** With {@code progress} to hear how the training of each site goes. */
    public Plan(Job job, Graph graph, List<Sensor> offered, Learned learned, Function<Key, DoubleConsumer> progress) {
        this(job, graph, offered, learned, new Planner(job, graph, learned, progress, offered).all());
    }

    /** For the sensors that have turned up so far in a live session: a node may have no lane yet. */
    public static Plan partial(Job job, Graph graph, List<Sensor> offered) {
        return new Plan(
                job,
                graph,
                offered,
                Learned.NOTHING,
                new Planner(job, graph, Learned.NOTHING, key -> fraction -> {}, offered).any());
    }

    private Plan(Job job, Graph graph, List<Sensor> offered, Learned learned, List<Site> sites) {
        this.job = job;
        this.graph = graph;
        this.learned = learned;
        this.sites = sites;
        byLane = sites.stream().collect(Collectors.groupingBy(site -> site.key().lane()));
        sensors = offered.stream()
                .filter(sensor -> byLane.containsKey(sensor.name()))
                .toList();
        joinAfterJoin = joined().stream()
                .anyMatch(site -> site.from().size() > 1
                        && site.from().stream().anyMatch(from -> from.lane().equals(Key.JOINED)));
        for (Site site : joined()) {
            for (int i = 0; i < site.from().size(); i++) {
                joinedInlets
                        .computeIfAbsent(site.from().get(i), key -> new ArrayList<>())
                        .add(new Inlet(site.key(), i));
            }
        }
    }

    public Graph graph() {
        return graph;
    }

    /** The sensors that have a lane. */
    public List<Sensor> sensors() {
        return sensors;
    }

    /** In flow order. */
    public List<Site> sites() {
        return sites;
    }

    public List<Site> sitesOf(Vertex vertex) {
        return sites.stream().filter(site -> site.vertex() == vertex).toList();
    }

    /** The sites from the joins on, in flow order. */
    public List<Site> joined() {
        return byLane.getOrDefault(Key.JOINED, List.of());
    }

    public boolean hasJoinAfterJoin() {
        return joinAfterJoin;
    }

    /** Where a site's output enters the joined lane. */
    public List<Inlet> joinedInlets(Key from) {
        return joinedInlets.getOrDefault(from, List.of());
    }

    /** The sites of one of the plan's sensors in flow order, planned anew if it now runs at another rate. */
    public List<Site> lane(Sensor sensor) {
        List<Site> planned = byLane.getOrDefault(sensor.name(), List.of());
        if (planned.isEmpty() || planned.get(0).sensors().get(0).rateHz() == sensor.rateHz()) {
            return planned;
        }
        if (atOtherRates.size() > MOST_REMEMBERED_LANES) {
            atOtherRates.clear();
        }
        return atOtherRates.computeIfAbsent(sensor, other -> {
            List<Site> lane = new Planner(job, graph, learned, key -> fraction -> {}, List.of(other)).unjoined();
            warnIfWindowsDiffer(sensor, windowRate(planned), windowRate(lane));
            return lane;
        });
    }

    /** The chain's answer, which must be a single stream of decisions. */
    public Site output() {
        Vertex output = graph.output();
        List<Site> lanes = sitesOf(output);
        if (lanes.size() > 1) {
            throw output.fault("it decides separately for "
                    + Names.list(lanes.stream().map(site -> site.key().lane()).toList())
                    + "; add a fusion node such as majority-vote after it, or select one sensor");
        }
        return lanes.get(0);
    }

    private void warnIfWindowsDiffer(Sensor sensor, double planned, double actual) {
        if (Math.abs(actual / planned - 1) > 0.05) {
            job.warn(String.format(
                    Locale.ROOT,
                    "sensor %s runs at about %.3g Hz in some data and %.3g Hz in the training data, which changes"
                            + " features such as energy; add a resample node to the chain",
                    sensor.name(),
                    actual,
                    planned));
        }
    }

    private static double windowRate(List<Site> lane) {
        return lane.stream()
                .filter(site -> site.output() instanceof Schema.Windows)
                .mapToDouble(site -> ((Schema.Windows) site.output()).signal().rateHz())
                .findFirst()
                .orElse(Double.NaN);
    }
}
