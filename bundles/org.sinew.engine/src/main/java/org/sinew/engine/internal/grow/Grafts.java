package org.sinew.engine.internal.grow;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;
import org.sinew.api.State;
import org.sinew.api.data.PortKind;
import org.sinew.api.data.Sensor;
import org.sinew.api.signal.Segmenter;
import org.sinew.engine.NewcomerOptions;
import org.sinew.engine.internal.plan.Graph;
import org.sinew.engine.internal.plan.Key;
import org.sinew.engine.internal.plan.Learned;
import org.sinew.engine.internal.plan.Vertex;
import org.sinew.engine.internal.stage.GraftStage;
import org.sinew.engine.internal.store.Trained;
import org.sinew.engine.internal.work.Job;
import org.sinew.model.Chain;
import org.sinew.model.ChainFactory;
import org.sinew.model.Chains;
import org.sinew.model.Node;
import org.sinew.model.Setting;

/**
 * Adds an adopted sensor to a model as ordinary nodes, and takes it out again. The graft goes after the last node that
 * looks at sensors, so any smoothing stays at the end. A branch of its own brings it raw windows.
 */
public final class Grafts {

    private static final String SOURCE = "source";
    private static final String EXCEPT = "except";

    private Grafts() {}

    /** The vertex whose decisions a newcomer learns from. */
    public static Vertex teacher(Graph graph) {
        Vertex vertex = graph.output();
        while (!vertex.joinsLanes()
                && vertex.inputs().size() == 1
                && vertex.inputs().get(0).ports().gives() == PortKind.DECISIONS) {
            vertex = vertex.inputs().get(0);
        }
        return vertex;
    }

    /** A chain that cuts any sensor's raw signal as the model does; empty if the model cuts no windows. */
    static Optional<Chain> rawWindows(Graph graph, Chain chain) {
        Set<Vertex> before = Graph.upTo(teacher(graph));
        return graph.vertices().stream()
                .filter(vertex -> before.contains(vertex) && vertex.component() instanceof Segmenter)
                .findFirst()
                .map(segmenter -> {
                    Chain branch = ChainFactory.eINSTANCE.createChain();
                    Node window = node(Chains.copy(chain), segmenter.id());
                    window.setId("window");
                    window.getInputs().clear();
                    window.getInputs().add(add(branch, "impute", "impute", add(branch, "sensors", SOURCE)));
                    branch.getNodes().add(window);
                    return branch;
                });
    }

    static Trained with(Job job, Trained model, Sensor newcomer, NewcomerOptions options, State learned) {
        Chain chain = Chains.copy(model.chain());
        Graph graph = new Graph(job, chain);
        Node teacher = node(chain, teacher(graph).id());
        String id = Stream.iterate(1, n -> n + 1)
                .map(n -> "newcomer-" + n)
                .filter(free ->
                        chain.getNodes().stream().noneMatch(node -> node.getId().startsWith(free)))
                .findFirst()
                .orElseThrow();
        List<Sensor> sensors =
                Stream.concat(model.sensors().stream(), Stream.of(newcomer)).toList();
        List<Node> branch = List.copyOf(rawWindows(graph, chain).orElseThrow().getNodes());
        sources(chain).forEach(source -> list(source, EXCEPT).add(newcomer.name()));
        List<Node> followers = chain.getNodes().stream()
                .filter(node -> node.getInputs().contains(teacher))
                .toList();
        for (Node node : branch) {
            node.setId(id + "-" + node.getId());
            chain.getNodes().add(node);
        }
        Node graft = add(chain, id, options.strategy(), teacher, branch.get(branch.size() - 1));
        options.parameters()
                .forEach((name, value) -> setting(graft, name).getValues().add(value));
        followers.forEach(node -> node.getInputs().set(node.getInputs().indexOf(teacher), graft));
        Graph grown = new Graph(job, chain);
        Map<Key, State> states = moved(model.learned().states(), after(chain, graft), Key.JOINED);
        states.put(new Key(id, Key.JOINED), GraftStage.state(newcomer.name(), learned));
        return changed(model, grown.spelledOut(), sensors, states);
    }

    /** The adopted sensors, in the order of their adoption. */
    public static List<String> adopted(Trained model) {
        return grafts(model).stream().map(graft -> sensorOf(model, graft)).toList();
    }

    /** The model before its last adoption. */
    public static Trained withoutLast(Trained model) {
        List<String> grafts = grafts(model);
        if (grafts.isEmpty()) {
            throw new BadInputException("the model has adopted no sensor, so there is nothing to roll back");
        }
        String id = grafts.get(grafts.size() - 1);
        String sensor = sensorOf(model, id);
        Chain chain = Chains.copy(model.chain());
        Node graft = node(chain, id);
        Node teacher = graft.getInputs().get(0);
        Set<String> later = after(chain, graft);
        chain.getNodes().removeIf(node -> node == graft || node.getId().startsWith(id + "-"));
        chain.getNodes().stream()
                .filter(node -> node.getInputs().contains(graft))
                .forEach(node -> node.getInputs().set(node.getInputs().indexOf(graft), teacher));
        sources(chain).forEach(source -> list(source, EXCEPT).remove(sensor));
        // Smoothing returns to the teacher's lane, which is a sensor's own if nothing joins the lanes.
        String lane = model.learned().states().keySet().stream()
                .filter(key -> key.node().equals(teacher.getId()))
                .map(Key::lane)
                .findFirst()
                .orElse(Key.JOINED);
        Map<Key, State> states = moved(model.learned().states(), later, lane);
        states.remove(new Key(id, Key.JOINED));
        return changed(
                model,
                chain,
                model.sensors().stream()
                        .filter(known -> !known.name().equals(sensor))
                        .toList(),
                states);
    }

    /** The model as it was trained. */
    public static Trained withoutAny(Trained model) {
        return grafts(model).isEmpty() ? model : withoutAny(withoutLast(model));
    }

    private static Trained changed(Trained model, Chain chain, List<Sensor> sensors, Map<Key, State> states) {
        Set<String> nodes = chain.getNodes().stream().map(Node::getId).collect(Collectors.toSet());
        return new Trained(chain, sensors, model.classes(), new Learned(nodes, states), model.provenance());
    }

    private static List<String> grafts(Trained model) {
        return model.chain().getNodes().stream()
                .map(Node::getId)
                .filter(id -> stateOf(model, id)
                        .filter(state -> state.has(GraftStage.SENSOR))
                        .isPresent())
                .toList();
    }

    private static Optional<State> stateOf(Trained model, String node) {
        return Optional.ofNullable(model.learned().states().get(new Key(node, Key.JOINED)));
    }

    private static String sensorOf(Trained model, String graft) {
        return String.join("", stateOf(model, graft).orElseThrow().texts(GraftStage.SENSOR));
    }

    private static Map<Key, State> moved(Map<Key, State> states, Set<String> nodes, String lane) {
        Map<Key, State> moved = new LinkedHashMap<>();
        states.forEach((key, state) -> moved.put(nodes.contains(key.node()) ? new Key(key.node(), lane) : key, state));
        return moved;
    }

    private static Set<String> after(Chain chain, Node first) {
        Set<String> found = new HashSet<>();
        for (Node node : chain.getNodes()) {
            if (node.getInputs().contains(first)) {
                found.add(node.getId());
                found.addAll(after(chain, node));
            }
        }
        return found;
    }

    private static Stream<Node> sources(Chain chain) {
        return chain.getNodes().stream().filter(node -> node.getType().equals(SOURCE));
    }

    private static Node node(Chain chain, String id) {
        return chain.getNodes().stream()
                .filter(node -> node.getId().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static Node add(Chain chain, String id, String type, Node... inputs) {
        Node node = ChainFactory.eINSTANCE.createNode();
        node.setId(id);
        node.setType(type);
        node.getInputs().addAll(List.of(inputs));
        chain.getNodes().add(node);
        return node;
    }

    private static List<String> list(Node node, String name) {
        Setting setting = node.getSettings().stream()
                .filter(old -> old.getName().equals(name))
                .findFirst()
                .orElseGet(() -> setting(node, name));
        setting.setList(true);
        return setting.getValues();
    }

    private static Setting setting(Node node, String name) {
        Setting setting = ChainFactory.eINSTANCE.createSetting();
        setting.setName(name);
        node.getSettings().add(setting);
        return setting;
    }
}
