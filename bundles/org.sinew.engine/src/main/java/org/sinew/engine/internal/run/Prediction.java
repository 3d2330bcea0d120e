package org.sinew.engine.internal.run;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Packet;
import org.sinew.api.format.Recording;
import org.sinew.engine.internal.data.Source;
import org.sinew.engine.internal.plan.Graph;
import org.sinew.engine.internal.plan.Key;
import org.sinew.engine.internal.plan.Plan;
import org.sinew.engine.internal.plan.Site;
import org.sinew.engine.internal.work.Job;

/** Runs a trained plan over files in parallel, and passes the decisions on in the order of the files. */
public final class Prediction {
    private Prediction() {}

    public static void run(Job job, Plan plan, Source data, BiConsumer<Recording, Decision> consumer) {
        Key output = plan.output().key();
        Scope scope = Scope.of(Graph.upTo(plan.output().vertex()));
        data.requireAnyOf(job, plan.sensors());
        AtomicBoolean any = new AtomicBoolean();
        InOrder.run(
                job,
                data,
                "Predicting",
                (progress, results) -> new FlowFeed(
                        job,
                        plan,
                        scope,
                        recording -> new FlowFeed.Observer() {
                            @Override
                            public void gave(Site site, Packet packet) {
                                if (packet instanceof Decision decision
                                        && site.key().equals(output)) {
                                    any.set(true);
                                    results.accept(() -> consumer.accept(recording, decision));
                                }
                            }
                        },
                        progress));
        if (!any.get()) {
            job.warn("no decisions: no recording in " + data.name() + " fills a window");
        }
    }
}
