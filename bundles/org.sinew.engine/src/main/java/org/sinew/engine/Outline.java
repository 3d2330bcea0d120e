package org.sinew.engine;

import java.util.List;
import java.util.Set;

/**
 * What can be told about a chain without data, even one that is half drawn. Nodes are named by their ids.
 *
 * @param problems in the order of the nodes
 * @param perSensor the nodes that run once for each sensor
 */
public record Outline(List<Problem> problems, Set<String> perSensor) {
    public Outline {
        problems = List.copyOf(problems);
        perSensor = Set.copyOf(perSensor);
    }

    /**
     * Something to mend.
     *
     * @param node empty if it concerns the whole chain
     * @param fatal whether the chain cannot run at all; otherwise it may, depending on the data or the command
     */
    public record Problem(String node, String message, boolean fatal) {}
}
