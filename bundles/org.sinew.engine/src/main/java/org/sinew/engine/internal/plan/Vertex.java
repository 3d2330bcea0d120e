package org.sinew.engine.internal.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Ports;
import org.sinew.api.stage.Stage;
import org.sinew.api.stage.Step;
import org.sinew.engine.internal.component.Binding;
import org.sinew.engine.internal.component.Given;
import org.sinew.engine.internal.stage.Stages;
import org.sinew.engine.internal.work.Job;
import org.sinew.model.Node;

/** A node with its component found and its parameters checked. Two vertices are equal only if they are the same. */
public final class Vertex {
    private final String id;
    private final String place;
    private final Object component;
    private final Stage stage;
    private final List<Vertex> inputs;
    private final Map<String, Given> settings;
    private final Context context;

    Vertex(Job job, Node node, String place, Object component, List<Vertex> inputs) {
        this.id = node.getId();
        this.place = place;
        this.component = component;
        this.stage = Stages.of(component).orElseThrow();
        this.inputs = inputs;
        Map<String, Given> given = new LinkedHashMap<>();
        node.getSettings()
                .forEach(setting ->
                        given.put(setting.getName(), new Given(List.copyOf(setting.getValues()), setting.isList())));
        Binding binding = blaming(
                "", () -> new Binding(job, component, given, new Binding.Site("node '" + id + "'", 0, done -> {})));
        settings = binding.effective();
        context = binding.context();
    }

    public String id() {
        return id;
    }

    public List<Vertex> inputs() {
        return inputs;
    }

    public Object component() {
        return component;
    }

    public <P extends Record> P parameters(Class<P> type) {
        return context.parameters(type);
    }

    public Ports ports() {
        return stage.ports();
    }

    public boolean joinsLanes() {
        return stage.joinsLanes(context);
    }

    Map<String, Given> settings() {
        return settings;
    }

    /** Equal for two nodes that do the same. */
    List<Object> recipe() {
        return List.of(component, context.parameters(Record.class));
    }

    Step plan(Job job, String lane, List<Input> given, DoubleConsumer progress) {
        Binding.Site site = new Binding.Site(label("node '" + id + "'", lane), job.seedFor(id, lane), progress);
        return blaming(lane, () -> stage.plan(given, new Binding(job, component, settings, site).context()));
    }

    /** Runs a component's code, and puts this node's name on whatever it throws. */
    public <T> T blaming(String lane, Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException | LinkageError e) {
            throw blame(lane, e);
        }
    }

    /** The exception to throw for something that this node's component threw. */
    public RuntimeException blame(String lane, Throwable thrown) {
        return Blame.on(label(place, lane), lane.equals(Key.JOINED), thrown);
    }

    /** The exception to throw for a fault in how this node is used. */
    public RuntimeException fault(String message) {
        return Blame.on(place, true, new BadInputException(message));
    }

    private static String label(String node, String lane) {
        return lane.isEmpty() || lane.equals(Key.JOINED) ? node : node + ", sensor " + lane;
    }
}
