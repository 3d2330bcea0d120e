package org.sinew.engine.internal.store;

import java.util.List;
import org.sinew.api.data.Sensor;
import org.sinew.engine.Provenance;
import org.sinew.engine.internal.plan.Graph;
import org.sinew.engine.internal.plan.Learned;
import org.sinew.engine.internal.plan.Plan;
import org.sinew.engine.internal.work.Job;
import org.sinew.model.Chain;

/** All that a model is. It refers to no component, so it outlives the plug-ins that trained it. */
public record Trained(Chain chain, List<Sensor> sensors, List<String> classes, Learned learned, Provenance provenance) {

    /** Finds the components, and restores what they learned. */
    public Plan plan(Job job) {
        return new Plan(job, new Graph(job, chain), sensors, learned);
    }
}
