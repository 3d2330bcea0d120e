package org.sinew.engine.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sinew.api.State;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Sensor;
import org.sinew.api.newcomer.Teacher;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Step;
import org.sinew.engine.internal.stage.GraftStage;
import org.sinew.engine.internal.work.Job;

/** Passes schemas down a graph, and asks each node what it will do in each lane. */
final class Planner {
    private final Job job;
    private final Graph graph;
    private final Learned learned;
    private final Function<Key, DoubleConsumer> progress;
    private final List<Sensor> sensors;
    private final Map<Vertex, List<Site>> sites = new LinkedHashMap<>();
    private final List<String> skips = new ArrayList<>();

    Planner(Job job, Graph graph, Learned learned, Function<Key, DoubleConsumer> progress, List<Sensor> sensors) {
        this.job = job;
        this.graph = graph;
        this.learned = learned;
        this.progress = progress;
        this.sensors = sensors;
    }

    /** The sites of all lanes, in flow order. Every node must be left with one. */
    List<Site> all() {
        for (Vertex vertex : graph.vertices()) {
            if (add(vertex).isEmpty()) {
                throw vertex.fault("no sensor is left: "
                        + String.join("; ", skips.subList(0, Math.min(5, skips.size()))));
            }
        }
        return flat();
    }

    /** The sites that there are for these sensors, which may leave some nodes without. */
    List<Site> any() {
        graph.vertices().forEach(this::add);
        return flat();
    }

    /** The sites before any join, in flow order. */
    List<Site> unjoined() {
        graph.vertices().stream().filter(vertex -> !vertex.joinsLanes()).forEach(this::add);
        return flat();
    }

    private List<Site> flat() {
        return sites.values().stream().flatMap(List::stream).toList();
    }

    private List<Site> add(Vertex vertex) {
        skips.clear();
        List<Site> planned = new ArrayList<>();
        if (vertex.ports().isSource()) {
            for (Sensor sensor : sensors) {
                List<Input> inputs = List.of(new Input(sensor.name(), List.of(sensor), sensor.signal()));
                site(vertex, sensor.name(), List.of(), inputs).ifPresent(planned::add);
            }
        } else {
            Map<String, List<Site>> byLane = vertex.inputs().stream()
                    .flatMap(input -> sites.getOrDefault(input, List.of()).stream())
                    .collect(Collectors.groupingBy(
                            site -> vertex.joinsLanes()
                                    ? Key.JOINED
                                    : site.key().lane(),
                            LinkedHashMap::new,
                            Collectors.toList()));
            byLane.forEach((lane, from) -> site(
                            vertex, lane, from.stream().map(Site::key).toList(), inputs(vertex, from))
                    .ifPresent(planned::add));
        }
        sites.put(vertex, planned);
        return planned;
    }

    private static List<Input> inputs(Vertex vertex, List<Site> from) {
        if (from.size() > 1 && !vertex.ports().manyWires() && !vertex.joinsLanes()) {
            throw vertex.fault(
                    "one sensor reaches it from both '" + from.get(0).key().node() + "' and '"
                            + from.get(1).key().node() + "'; combine them first, or remove a wire");
        }
        Map<String, Long> wires =
                from.stream().collect(Collectors.groupingBy(site -> site.key().lane(), Collectors.counting()));
        List<Input> inputs = new ArrayList<>();
        for (Site site : from) {
            String lane = site.key().lane();
            String name =
                    wires.getOrDefault(lane, 0L) > 1 ? lane + "." + site.key().node() : lane;
            inputs.add(new Input(lane.equals(Key.JOINED) ? site.key().node() : name, site.sensors(), site.output()));
        }
        return inputs;
    }

    private Optional<Site> site(Vertex vertex, String lane, List<Key> from, List<Input> inputs) {
        Key key = new Key(vertex.id(), lane);
        Step step = vertex.plan(job, lane, inputs, progress.apply(key));
        if (step instanceof Step.Learning learning) {
            step = trained(vertex, key, learning, inputs);
        }
        if (step instanceof Step.Skipped skipped) {
            skips.add(lane + " (" + skipped.reason() + ")");
            return Optional.empty();
        }
        List<Sensor> behind = inputs.stream()
                .flatMap(input -> input.sensors().stream())
                .distinct()
                .toList();
        Site site = new Site(key, vertex, from, behind, step);
        if (site.output().kind() != vertex.ports().gives()) {
            throw vertex.blame(
                    lane,
                    new IllegalStateException("it declares " + vertex.ports().gives() + " but plans "
                            + site.output().kind()));
        }
        return Optional.of(site);
    }

    private Step trained(Vertex vertex, Key key, Step.Learning learning, List<Input> inputs) {
        if (inputs.stream()
                .anyMatch(
                        input -> input.schema() instanceof Schema.Signal || input.schema() instanceof Schema.Events)) {
            throw vertex.blame(
                    key.lane(), new IllegalStateException("only windows, features and decisions can be learned from"));
        }
        State state = learned.states().get(key);
        if (state != null && learning.learner() instanceof GraftStage.Pupil pupil) {
            Teacher teacher = new Upstream(
                    job,
                    graph,
                    vertex.inputs().get(0),
                    inputs.get(0).sensors(),
                    ((Schema.Decisions) learning.output()).classes(),
                    learned);
            return vertex.blaming(key.lane(), () -> pupil.restore(state, teacher));
        } else if (state != null) {
            return vertex.blaming(key.lane(), () -> learning.learner().restore(state));
        }
        return learned.nodes().contains(vertex.id())
                ? new Step.Skipped("it had no labelled window in training")
                : learning;
    }
}
