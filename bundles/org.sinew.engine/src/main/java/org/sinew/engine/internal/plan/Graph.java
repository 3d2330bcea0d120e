package org.sinew.engine.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.api.BadInputException;
import org.sinew.api.data.PortKind;
import org.sinew.api.data.Sensor;
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.api.stage.Ports;
import org.sinew.engine.internal.component.Names;
import org.sinew.engine.internal.disturb.SwapNode;
import org.sinew.engine.internal.work.Job;
import org.sinew.model.Chain;
import org.sinew.model.ChainFactory;
import org.sinew.model.Chains;
import org.sinew.model.Node;
import org.sinew.model.Setting;

/** A chain that is sound as far as can be told without data: types, parameters, wires and no cycle. */
public final class Graph {
    private final Job job;
    private final Chain chain;
    private final String source;
    private final Map<String, Object> types;
    private final @Nullable BiConsumer<Node, String> faults;
    private final Map<Node, Vertex> vertices = new LinkedHashMap<>();
    private final Map<Vertex, List<Object>> grids = new HashMap<>();

    /** Checks a chain, and throws {@link BadInputException} with the first fault. */
    public Graph(Job job, Chain chain) {
        this(job, chain, null);
    }

    /** Given a taker of faults, it goes on past each. A node is left out if its type or a parameter is wrong. */
    Graph(Job job, Chain written, @Nullable BiConsumer<Node, String> faults) {
        this.faults = faults;
        this.job = job;
        source = written.getSource().isEmpty() ? "the chain" : written.getSource();
        chain = SubChain.expanded(
                job,
                written,
                (node, message) -> checking(node, () -> {
                    throw new BadInputException(place(node) + ": " + message);
                }));
        types = job.components().nodes();
        if (chain.getNodes().isEmpty() && faults == null) {
            throw new BadInputException(source + " has no nodes");
        }
        if (chain.getNodes().stream().map(Node::getId).distinct().count()
                < chain.getNodes().size()) {
            throw new BadInputException(source + " has two nodes with one id");
        }
        for (Node node : inFlowOrder()) {
            checking(node, () -> add(node));
        }
    }

    /** Every vertex comes after its inputs. */
    public List<Vertex> vertices() {
        return List.copyOf(vertices.values());
    }

    /** A sensor under the name of the lane that the chain's swap nodes send it to. */
    public Sensor swapped(Sensor sensor) {
        String lane = sensor.name();
        for (Vertex vertex : vertices.values()) {
            if (vertex.component() instanceof SwapNode) {
                lane = vertex.parameters(SwapNode.Parameters.class).laneOf(lane);
            }
        }
        return lane.equals(sensor.name()) ? sensor : new Sensor(lane, lane, sensor.signal());
    }

    public boolean makesDecisions() {
        return vertices.values().stream().anyMatch(vertex -> vertex.ports().gives() == PortKind.DECISIONS);
    }

    public void requireDecisions() {
        if (!makesDecisions()) {
            throw new BadInputException(source + " makes no decisions; add a classifier");
        }
    }

    /** The one node whose decisions are the chain's answer. */
    public Vertex output() {
        requireDecisions();
        List<Vertex> ends = outputs();
        if (ends.size() != 1) {
            throw new BadInputException(source + " has several outputs ("
                    + Names.list(ends.stream().map(Vertex::id).toList()) + "); choose one with --node");
        }
        return ends.get(0);
    }

    /** The nodes whose decisions lead to no further ones. */
    List<Vertex> outputs() {
        List<Vertex> ends = new ArrayList<>(vertices.values());
        ends.removeIf(vertex -> vertex.ports().gives() != PortKind.DECISIONS);
        for (Vertex vertex : List.copyOf(ends)) {
            Set<Vertex> before = upTo(vertex);
            ends.removeIf(other -> other != vertex && before.contains(other));
        }
        return ends;
    }

    /** A vertex and all that lead to it. */
    public static Set<Vertex> upTo(Vertex last) {
        Set<Vertex> found = new HashSet<>();
        Deque<Vertex> toVisit = new ArrayDeque<>(List.of(last));
        while (!toVisit.isEmpty()) {
            Vertex vertex = toVisit.pop();
            if (found.add(vertex)) {
                toVisit.addAll(vertex.inputs());
            }
        }
        return found;
    }

    /** A text that is the same in two graphs if these vertices are set up alike in both. */
    public static String recipe(Collection<Vertex> some) {
        return some.stream()
                .map(vertex -> vertex.id() + vertex.settings())
                .sorted()
                .collect(Collectors.joining("\n"));
    }

    /** The part that leads to a vertex. */
    Graph endingAt(Vertex last) {
        return new Graph(job, Chains.upTo(chain, last.id()));
    }

    /** The chain with every default written out, so that a later change of a default cannot change a model. */
    public Chain spelledOut() {
        Chain copy = Chains.copy(chain);
        for (int n = 0; n < copy.getNodes().size(); n++) {
            List<Setting> settings = copy.getNodes().get(n).getSettings();
            settings.clear();
            requireNonNull(vertices.get(chain.getNodes().get(n))).settings().forEach((name, given) -> {
                Setting setting = ChainFactory.eINSTANCE.createSetting();
                setting.setName(name);
                setting.setList(given.list());
                setting.getValues().addAll(given.items());
                settings.add(setting);
            });
        }
        return copy;
    }

    private Set<Node> inFlowOrder() {
        Set<Node> ordered = new LinkedHashSet<>();
        chain.getNodes().forEach(node -> visit(node, new ArrayList<>(), ordered));
        return ordered;
    }

    private void visit(Node node, List<Node> path, Set<Node> ordered) {
        if (path.contains(node)) {
            List<String> cycle = new ArrayList<>(path.subList(path.indexOf(node), path.size()).stream()
                    .map(Node::getId)
                    .toList());
            cycle.add(node.getId());
            Collections.reverse(cycle);
            checking(node, () -> {
                throw new BadInputException(place(node) + ": the wires form a cycle, " + String.join(" -> ", cycle)
                        + "; remove one of them");
            });
        } else if (!ordered.contains(node)) {
            path.add(node);
            node.getInputs().forEach(input -> visit(input, path, ordered));
            path.remove(path.size() - 1);
            ordered.add(node);
        }
    }

    private String place(Node node) {
        return source + (node.getLine() > 0 ? " line " + node.getLine() : "") + ", node '" + node.getId() + "'";
    }

    private void checking(Node node, Runnable check) {
        try {
            check.run();
        } catch (RuntimeException e) {
            if (faults == null) {
                throw e;
            }
            faults.accept(
                    node, String.valueOf(e.getMessage()).replaceFirst("^" + Pattern.quote(place(node)) + ":? ", ""));
        }
    }

    private void add(Node node) {
        if (node.getType().equals(SubChain.TYPE)) {
            return; // why it is still here has been said
        }
        Object component = types.get(node.getType());
        if (component == null) {
            String advice = job.components().of(FeatureExtractor.class).containsKey(node.getType())
                    ? "it is a feature, to be listed in a node of type 'features'"
                    : node.getType().startsWith("crn-")
                            ? "it is a placeholder for a task that was not translated; replace or remove it"
                            : Names.advice(
                                    node.getType(),
                                    types.keySet(),
                                    "'sinew components' lists those that are installed");
            throw new BadInputException(place(node) + ": there is no node type '" + node.getType() + "'; " + advice);
        }
        List<Vertex> inputs = node.getInputs().stream()
                .flatMap(input -> Stream.ofNullable(vertices.get(input)))
                .toList();
        Vertex vertex = new Vertex(job, node, place(node), component, inputs);
        vertices.put(node, vertex);
        if (inputs.size() == node.getInputs().size()) {
            checkWires(vertex);
            checkGrid(vertex);
        }
    }

    private static void checkWires(Vertex vertex) {
        Ports ports = vertex.ports();
        String accepted =
                ports.accepts().stream().sorted().map(PortKind::toString).collect(Collectors.joining(" or "));
        if (ports.isSource() != vertex.inputs().isEmpty()) {
            throw vertex.fault(
                    ports.isSource()
                            ? "a source has no input; remove the wire to it"
                            : "nothing is wired to it; wire it from a node that gives " + accepted);
        }
        for (Vertex input : vertex.inputs()) {
            if (!ports.accepts().contains(input.ports().gives())) {
                throw vertex.fault("it takes " + accepted + ", but '" + input.id() + "' gives "
                        + input.ports().gives());
            }
        }
    }

    /** Segments are combined by their spans, so those that meet must have been cut alike. */
    private void checkGrid(Vertex vertex) {
        Set<List<Object>> arriving = new HashSet<>();
        vertex.inputs().stream().filter(grids::containsKey).map(grids::get).forEach(arriving::add);
        if (arriving.size() > 1 && vertex.ports().manyWires()) {
            throw vertex.fault("its inputs come from different windows; give those nodes the same parameters");
        }
        if (vertex.ports().gives() != PortKind.SIGNAL && vertex.ports().gives() != PortKind.EVENTS) {
            grids.put(vertex, arriving.size() == 1 ? arriving.iterator().next() : vertex.recipe());
        }
    }
}
