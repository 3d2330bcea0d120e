package org.sinew.engine.internal.live;

import java.io.Closeable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.sinew.api.live.Output;

/** Those who look at a session's wires. They are kept by node, and so outlast a change of model. */
public final class Watchers {
    /** No node has this id. */
    public static final String SENSORS = "*";

    private final Map<String, List<Consumer<Output>>> byNode = new ConcurrentHashMap<>();

    /** Any thread may call this, and close the result. */
    public Closeable add(String node, Consumer<Output> watcher) {
        List<Consumer<Output>> own = byNode.computeIfAbsent(node, none -> new CopyOnWriteArrayList<>());
        own.add(watcher);
        return () -> own.remove(watcher);
    }

    List<Consumer<Output>> of(String node) {
        return byNode.getOrDefault(node, List.of());
    }
}
