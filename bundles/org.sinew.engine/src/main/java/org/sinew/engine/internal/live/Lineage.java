package org.sinew.engine.internal.live;

import java.util.Optional;
import java.util.function.Consumer;
import org.sinew.api.BadInputException;
import org.sinew.engine.NewcomerStatus;
import org.sinew.engine.internal.grow.Grafts;
import org.sinew.engine.internal.plan.Plan;
import org.sinew.engine.internal.store.Trained;
import org.sinew.engine.internal.work.Job;

/**
 * A session's model, through its adoptions and roll-backs. Any thread may call it, and the caller does the planning.
 */
public final class Lineage {
    private final Job job;
    private final Consumer<Change> changes;
    private volatile Optional<Trained> model;
    private boolean closed;

    record Change(Trained model, Plan plan, NewcomerStatus status) {}

    Lineage(Job job, Optional<Trained> first, Consumer<Change> changes) {
        this.job = job;
        this.changes = changes;
        model = first;
    }

    public Optional<Trained> model() {
        return model;
    }

    /** Gives up the sensor that was adopted last, and returns its name. */
    public String rollBack() {
        while (true) {
            Trained grown = model.orElseThrow(() -> new BadInputException("this session has no model to roll back"));
            Trained earlier = Grafts.withoutLast(grown);
            String sensor = Grafts.adopted(grown).get(Grafts.adopted(earlier).size());
            if (replace(
                    grown,
                    earlier,
                    new NewcomerStatus(
                            sensor, NewcomerStatus.Phase.ROLLED_BACK, "the model is as it was before the adoption"))) {
                return sensor;
            } else if (isClosed()) {
                throw new IllegalStateException("the session is closed");
            }
        }
    }

    /** Does nothing, and says so, if the model has changed meanwhile. */
    boolean replace(Trained expected, Trained next, NewcomerStatus status) {
        Plan plan = next.plan(job);
        synchronized (this) {
            if (closed || !model.orElseThrow().equals(expected)) {
                return false;
            }
            model = Optional.of(next);
            changes.accept(new Change(next, plan, status));
            return true;
        }
    }

    synchronized void close() {
        closed = true;
    }

    private synchronized boolean isClosed() {
        return closed;
    }
}
