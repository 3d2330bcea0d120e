package org.sinew.engine.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Packet;
import org.sinew.api.data.Sensor;
import org.sinew.api.data.Span;
import org.sinew.api.data.Window;
import org.sinew.api.newcomer.Teacher;
import org.sinew.engine.internal.run.Flow;
import org.sinew.engine.internal.run.Scope;
import org.sinew.engine.internal.run.Tap;
import org.sinew.engine.internal.work.Job;

/** The part of a model that leads to a graft, as its teacher. It is planned only if a strategy wants it to decide. */
public final class Upstream implements Teacher {

    private final Job job;
    private final Graph whole;
    private final Vertex last;
    private final List<Sensor> sensors;
    private final List<String> classes;
    private final Learned learned;
    private @Nullable Plan plan;

    public Upstream(Job job, Graph whole, Vertex last, List<Sensor> sensors, List<String> classes, Learned learned) {
        this.job = job;
        this.whole = whole;
        this.last = last;
        this.sensors = sensors;
        this.classes = classes;
        this.learned = learned;
    }

    @Override
    public List<String> classes() {
        return classes;
    }

    @Override
    public List<Sensor> sensors() {
        return sensors;
    }

    @Override
    public Optional<Decision> decide(Map<String, Window> windows) {
        List<Sensor> present = sensors.stream()
                .filter(sensor -> windows.containsKey(sensor.name()))
                .toList();
        if (present.isEmpty()) {
            return Optional.empty();
        }
        Span span = requireNonNull(windows.get(present.get(0).name())).span();
        List<Decision> said = new ArrayList<>();
        Flow flow = new Flow(plan(), Scope.of(plan().graph().vertices()), span.start(), new Tap() {
            @Override
            public void gave(Site site, Packet packet) {
                if (packet instanceof Decision decision && site.key().node().equals(last.id())) {
                    said.add(decision);
                }
            }
        });
        present.forEach(flow::open);
        present.forEach(sensor -> flow.push(
                sensor.name(), requireNonNull(windows.get(sensor.name())).samples()));
        flow.finish();
        return said.stream().findFirst();
    }

    private synchronized Plan plan() {
        if (plan == null) {
            plan = new Plan(job, whole.endingAt(last), sensors, learned);
        }
        return plan;
    }
}
