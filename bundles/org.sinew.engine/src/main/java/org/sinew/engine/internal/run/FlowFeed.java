package org.sinew.engine.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sinew.api.data.Block;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;
import org.sinew.engine.internal.component.Names;
import org.sinew.engine.internal.plan.Plan;
import org.sinew.engine.internal.work.Job;
import org.sinew.engine.internal.work.Workers;

/** Runs the recordings of one file through a plan, each in a flow of its own. */
public final class FlowFeed implements Feed {
    private final Job job;
    private Plan plan;
    private final Scope scope;
    private final Function<Recording, Observer> observers;
    private final DoubleConsumer progress;
    private @Nullable Take take;

    /** Follows one recording. */
    public interface Observer extends Tap {
        default void opened(Sensor sensor) {}

        default void closed(String sensor) {}

        default void labelled(long time, String activity) {}

        default void expired(long time) {}

        default void ended() {}

        /** At the end, the plan's sensors that the recording never had. */
        default void lacked(List<String> sensors, Job job) {
            job.warn("some recordings lack the sensor" + (sensors.size() > 1 ? "s " : " ") + Names.list(sensors));
        }
    }

    private record Take(Flow flow, Observer observer, Map<String, Conformer> open, Set<String> seen) {}

    public FlowFeed(Job job, Plan plan, Scope scope, Function<Recording, Observer> observers, DoubleConsumer progress) {
        this.job = job;
        this.plan = plan;
        this.scope = scope;
        this.observers = observers;
        this.progress = progress;
    }

    private Take take() {
        return requireNonNull(take, "the format did not begin a recording");
    }

    @Override
    public void begin(Recording recording) {
        Observer observer = observers.apply(recording);
        take = new Take(
                new Flow(plan, scope, recording.origin(), observer), observer, new LinkedHashMap<>(), new HashSet<>());
    }

    @Override
    public void open(Sensor sensor) {
        close(sensor.name());
        Conformer.of(plan.graph().swapped(sensor), plan.sensors(), "the training data", job::warn)
                .ifPresent(conformer -> {
                    take().open().put(sensor.name(), conformer);
                    take().seen().add(conformer.sensor().name());
                    take().observer().opened(conformer.sensor());
                    take().flow().open(conformer.sensor());
                });
    }

    @Override
    public void samples(String sensor, Block block) {
        Workers.checkCancelled();
        Conformer conformer = take().open().get(sensor);
        if (conformer != null) {
            take().flow().push(conformer.sensor().name(), conformer.apply(block));
        }
    }

    @Override
    public void close(String sensor) {
        Conformer conformer = take().open().remove(sensor);
        if (conformer != null) {
            take().flow().close(conformer.sensor().name());
            take().observer().closed(conformer.sensor().name());
        }
    }

    @Override
    public void label(long time, String activity) {
        take().observer().labelled(time, activity);
        take().flow().label(time, activity);
    }

    @Override
    public void deadline(long time) {
        take().flow().deadline(time);
        take().observer().expired(time);
    }

    /** See {@link Flow#waiting}. */
    public long[] waiting() {
        return take().flow().waiting();
    }

    /** Gives up a lane that has failed, without calling its nodes again. */
    public void abandon(String sensor) {
        Conformer conformer = take().open().remove(sensor);
        take().flow().abandon(conformer == null ? sensor : conformer.sensor().name());
    }

    /** Goes on with a plan that has further sensors. */
    public void replan(Plan wider) {
        plan = wider;
        take().flow().replan(wider);
    }

    @Override
    public void progress(double fraction) {
        progress.accept(fraction);
    }

    @Override
    public void end() {
        List.copyOf(take().open().keySet()).forEach(this::close);
        take().flow().finish();
        take().observer().ended();
        if (take().seen().size() < plan.sensors().size()) {
            List<String> absent = plan.sensors().stream()
                    .map(Sensor::name)
                    .filter(name -> !take().seen().contains(name))
                    .toList();
            take().observer().lacked(absent, job);
        }
        take = null;
    }
}
