package org.sinew.engine.internal.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sinew.api.stage.Ports;
import org.sinew.api.stage.Stage;
import org.sinew.engine.Outline;
import org.sinew.engine.internal.stage.Stages;
import org.sinew.engine.internal.work.Job;
import org.sinew.model.Chain;
import org.sinew.model.Node;

/** Finds all of a chain's faults, where a {@link Graph} stops at the first. */
public final class Review {
    private Review() {}

    public static Outline of(Job job, Chain chain) {
        List<Outline.Problem> problems = new ArrayList<>();
        Graph graph = new Graph(
                job,
                chain,
                (node, message) -> problems.add(new Outline.Problem(drawn(chain, node.getId()), message, true)));
        Map<String, Vertex> vertices =
                graph.vertices().stream().collect(Collectors.toMap(Vertex::id, vertex -> vertex, (a, b) -> a));
        Set<String> perSensor = perSensor(job, chain, vertices);
        if (chain.getNodes().isEmpty()) {
            problems.add(new Outline.Problem("", "it has no nodes; begin with a source of sensors", true));
        } else if (problems.isEmpty() && !graph.makesDecisions()) {
            problems.add(new Outline.Problem(
                    "", "it makes no decisions, so it can only pass data on; add a classifier", false));
        } else if (problems.isEmpty()) {
            graph.outputs().stream()
                    .filter(end -> perSensor.contains(end.id()))
                    .forEach(end -> problems.add(new Outline.Problem(
                            end.id(),
                            "it decides for each sensor separately; for several sensors, add a fusion after it or a join before it",
                            false)));
        }
        List<String> order = chain.getNodes().stream().map(Node::getId).toList();
        problems.sort(Comparator.comparingInt(problem -> order.indexOf(problem.node())));
        return new Outline(problems, perSensor);
    }

    /** A node inside a sub-chain is shown as the node that stands for it. */
    private static String drawn(Chain chain, String id) {
        return chain.getNodes().stream()
                .map(Node::getId)
                .filter(own -> id.equals(own) || id.startsWith(own + "-"))
                .max(Comparator.comparingInt(String::length))
                .orElse("");
    }

    /** A node with a fault of its own is taken to keep the lanes apart, unless it can combine several wires. */
    private static Set<String> perSensor(Job job, Chain chain, Map<String, Vertex> vertices) {
        Map<String, Object> types = job.components().nodes();
        Set<String> found = new HashSet<>();
        for (int before = -1; before < found.size(); ) {
            before = found.size();
            for (Node node : chain.getNodes()) {
                Optional<Ports> ports = Optional.ofNullable(types.get(node.getType()))
                        .flatMap(Stages::of)
                        .map(Stage::ports);
                Vertex vertex = vertices.get(node.getId());
                boolean joins = vertex == null ? ports.filter(Ports::manyWires).isPresent() : vertex.joinsLanes();
                if (ports.filter(Ports::isSource).isPresent()
                        || (!joins && node.getInputs().stream().map(Node::getId).anyMatch(found::contains))) {
                    found.add(node.getId());
                }
            }
        }
        return found;
    }
}
