package org.sinew.engine.internal.run;

import java.util.Collection;
import java.util.Set;
import org.sinew.engine.internal.plan.Vertex;

/**
 * The part of a graph that a flow covers.
 *
 * @param running the vertices that do their work
 * @param replayed those whose output was kept earlier and is given again
 */
public record Scope(Set<Vertex> running, Set<Vertex> replayed) {
    public static Scope of(Collection<Vertex> running) {
        return new Scope(Set.copyOf(running), Set.of());
    }

    boolean covers(Vertex vertex) {
        return running.contains(vertex) || replayed.contains(vertex);
    }
}
