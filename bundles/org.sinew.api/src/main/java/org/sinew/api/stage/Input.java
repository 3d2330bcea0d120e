package org.sinew.api.stage;

import java.util.List;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Sensor;

/**
 * One stream that reaches a node.
 *
 * @param name unique among the node's inputs: the lane's name, followed by {@code .} and the upstream node's id if that
 *     lane arrives over several wires
 * @param sensors the sensors behind the stream: one, unless lanes were joined upstream
 */
public record Input(String name, List<Sensor> sensors, Schema schema) {
    public Input {
        sensors = List.copyOf(sensors);
    }
}
