package org.sinew.engine.internal.plan;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.sinew.api.State;

/**
 * What a chain has learned so far.
 *
 * @param nodes those whose training is over; a lane of theirs that has no state had no examples, and is left out
 */
public record Learned(Set<String> nodes, Map<Key, State> states) {
    public static final Learned NOTHING = new Learned(Set.of(), Map.of());

    public Learned and(String node, Map<Key, State> more) {
        Set<String> allNodes = new LinkedHashSet<>(nodes);
        allNodes.add(node);
        Map<Key, State> allStates = new LinkedHashMap<>(states);
        allStates.putAll(more);
        return new Learned(allNodes, allStates);
    }
}
