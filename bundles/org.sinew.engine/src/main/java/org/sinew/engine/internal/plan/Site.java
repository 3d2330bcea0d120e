package org.sinew.engine.internal.plan;

import java.util.List;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Sensor;
import org.sinew.api.stage.Step;

/**
 * What one node does in one lane.
 *
 * @param from the sites that feed it, in the order of its inputs; none for a source
 * @param step ready, or learning while the chain is being trained
 */
public record Site(Key key, Vertex vertex, List<Key> from, List<Sensor> sensors, Step step) {
    public Schema output() {
        return step instanceof Step.Learning learning ? learning.output() : ((Step.Ready) step).output();
    }
}
