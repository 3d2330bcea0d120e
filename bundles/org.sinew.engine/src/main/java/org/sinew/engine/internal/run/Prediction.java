package org.sinew.engine.internal.run;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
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
    private final BiConsumer<Recording, Decision> consumer;
    private final Map<Integer, List<Runnable>> waiting = new HashMap<>();
    private final BitSet finished = new BitSet();
    private int current;
    private long decisions;
    private @Nullable RuntimeException consumerFailure;

    private Prediction(BiConsumer<Recording, Decision> consumer) {
        this.consumer = consumer;
    }

    public static void run(Job job, Plan plan, Source data, BiConsumer<Recording, Decision> consumer) {
        Key output = plan.output().key();
        Scope scope = Scope.of(Graph.upTo(plan.output().vertex()));
        data.requireAnyOf(job, plan.sensors());
        Prediction prediction = new Prediction(consumer);
        try {
            data.forEachFile(job, "Predicting", (index, file, progress) -> {
                file.read(new FlowFeed(
                        job, plan, scope, recording -> prediction.observer(index, recording, output), progress));
                prediction.finish(index);
            });
        } catch (RuntimeException e) {
            // The consumer's own failure comes up through the nodes, which are not to blame for it.
            throw Objects.requireNonNullElse(prediction.consumerFailure, e);
        }
        if (prediction.decisions == 0) {
            job.warn("no decisions: no recording in " + data.name() + " fills a window");
        }
    }

    private FlowFeed.Observer observer(int file, Recording recording, Key output) {
        return new FlowFeed.Observer() {
            @Override
            public void gave(Site site, Packet packet) {
                if (packet instanceof Decision decision && site.key().equals(output)) {
                    add(file, () -> consumer.accept(recording, decision));
                }
            }
        };
    }

    private synchronized void add(int file, Runnable handOver) {
        decisions++;
        if (file == current) {
            handOver(handOver);
        } else {
            waiting.computeIfAbsent(file, later -> new ArrayList<>()).add(handOver);
        }
    }

    private synchronized void finish(int file) {
        finished.set(file);
        while (finished.get(current)) {
            Objects.requireNonNullElse(waiting.remove(++current), List.<Runnable>of())
                    .forEach(this::handOver);
        }
    }

    private void handOver(Runnable call) {
        try {
            call.run();
        } catch (RuntimeException e) {
            consumerFailure = e;
            throw e;
        }
    }
}
