package org.sinew.engine.internal.live;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Packet;
import org.sinew.api.data.Sensor;
import org.sinew.api.decision.Classifier;
import org.sinew.api.live.Output;
import org.sinew.api.stage.Step;
import org.sinew.engine.internal.component.Names;
import org.sinew.engine.internal.plan.Graph;
import org.sinew.engine.internal.plan.Key;
import org.sinew.engine.internal.plan.Learned;
import org.sinew.engine.internal.plan.Plan;
import org.sinew.engine.internal.plan.Site;
import org.sinew.engine.internal.plan.Vertex;
import org.sinew.engine.internal.run.FlowFeed;
import org.sinew.engine.internal.run.Scope;
import org.sinew.engine.internal.stage.OutputNode;
import org.sinew.engine.internal.work.Job;

/**
 * A chain in a live session. A model is planned once, for the sensors that it was trained on. A chain with nothing to
 * learn is planned for the sensors that have turned up, and again when another does.
 */
public final class LiveChain {
    private final Job job;
    private final Graph graph;
    private final List<Sensor> trained;
    private final Map<String, Sensor> seen = new LinkedHashMap<>();
    private final Map<Vertex, List<Consumer<Output>>> taps = new HashMap<>();
    private final List<Runnable> results = new ArrayList<>();
    private final FlowFeed feed;

    /** For a chain with no model, {@code trained} is empty. */
    public LiveChain(Job job, Graph graph, List<Sensor> trained, Learned learned) {
        this.job = job;
        this.graph = graph;
        this.trained = trained;
        Plan plan = trained.isEmpty() ? Plan.partial(job, graph, List.of()) : new Plan(job, graph, trained, learned);
        if (trained.isEmpty()) {
            graph.vertices().stream()
                    .filter(vertex -> vertex.component() instanceof Classifier)
                    .forEach(LiveChain::refuseUntrained);
        } else {
            plan.output();
        }
        FlowFeed.Observer observer = new FlowFeed.Observer() {
            @Override
            public void lacked(List<String> sensors, Job session) {
                session.warn("the model also knows " + Names.list(sensors) + ", which never delivered");
            }

            @Override
            public void gave(Site site, Packet packet) {
                for (Consumer<Output> tap : taps.getOrDefault(site.vertex(), List.of())) {
                    String lane = site.key().lane();
                    results.add(
                            () -> tap.accept(new Output(lane.equals(Key.JOINED) ? "" : lane, site.output(), packet)));
                }
            }
        };
        feed = new FlowFeed(job, plan, Scope.of(graph.vertices()), recording -> observer, done -> {});
    }

    private static void refuseUntrained(Vertex vertex) {
        throw vertex.fault(
                "it must be trained first; run a model made by 'sinew train', or leave the chain out to only record");
    }

    FlowFeed feed() {
        return feed;
    }

    List<Sensor> trained() {
        return trained;
    }

    void onDecision(Consumer<Decision> listener) {
        if (graph.makesDecisions()) {
            tap(graph.output(), output -> listener.accept((Decision) output.packet()));
        }
    }

    void tap(Vertex vertex, Consumer<Output> consumer) {
        taps.computeIfAbsent(vertex, none -> new ArrayList<>()).add(consumer);
    }

    /** The sinks' addresses that the chain's own output nodes and the session's options name, with what feeds each. */
    Map<String, Set<Vertex>> outputs(List<String> extra) {
        Map<String, Set<Vertex>> outputs = new LinkedHashMap<>();
        List<Vertex> others = new ArrayList<>();
        for (Vertex vertex : graph.vertices()) {
            if (vertex.component() instanceof OutputNode) {
                outputs.computeIfAbsent(
                                vertex.parameters(OutputNode.Parameters.class).to(), to -> new LinkedHashSet<>())
                        .addAll(vertex.inputs());
            } else {
                others.add(vertex);
            }
        }
        for (String output : extra) {
            String[] parts = output.matches("[^:]*=.*") ? output.split("=", 2) : new String[] {"", output};
            Vertex from = parts[0].isEmpty()
                    ? (graph.makesDecisions() ? graph.output() : others.get(others.size() - 1))
                    : others.stream()
                            .filter(vertex -> vertex.id().equals(parts[0]))
                            .findFirst()
                            .orElseThrow(() -> new BadInputException("there is no node '" + parts[0]
                                    + "' to output; the nodes are "
                                    + Names.list(others.stream().map(Vertex::id).toList())));
            outputs.computeIfAbsent(parts[1], to -> new LinkedHashSet<>()).add(from);
        }
        return outputs;
    }

    void open(Sensor sensor) {
        if (!trained.isEmpty()) {
            if (trained.stream().noneMatch(known -> known.name().equalsIgnoreCase(sensor.name()))) {
                job.warn("the model has no use for sensor " + sensor.name() + "; it knows "
                        + Names.list(trained.stream().map(Sensor::name).toList()));
            }
        } else if (!seen.containsKey(sensor.name())
                || !requireNonNull(seen.get(sensor.name())).channels().equals(sensor.channels())) {
            Map<String, Sensor> more = new LinkedHashMap<>(seen);
            more.put(sensor.name(), sensor);
            Plan plan = Plan.partial(job, graph, List.copyOf(more.values()));
            plan.sites().stream()
                    .filter(site -> site.step() instanceof Step.Learning)
                    .forEach(site -> refuseUntrained(site.vertex()));
            seen.put(sensor.name(), sensor);
            feed.replan(plan);
        }
        feed.open(sensor);
    }

    /**
     * Hands out what the nodes gave. This is done outside them, so that a listener's fault is not put down to a lane.
     */
    void deliver() {
        if (!results.isEmpty()) {
            List<Runnable> due = List.copyOf(results);
            results.clear();
            due.forEach(Runnable::run);
        }
    }
}
