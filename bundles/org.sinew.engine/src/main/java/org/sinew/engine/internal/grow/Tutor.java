package org.sinew.engine.internal.grow;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.State;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Packet;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Sensor;
import org.sinew.api.data.Window;
import org.sinew.api.newcomer.Graft;
import org.sinew.api.newcomer.Lesson;
import org.sinew.api.newcomer.NewcomerStrategy;
import org.sinew.api.newcomer.Observation;
import org.sinew.api.newcomer.Outcome;
import org.sinew.api.newcomer.Teacher;
import org.sinew.engine.NewcomerOptions;
import org.sinew.engine.internal.component.Binding;
import org.sinew.engine.internal.component.Given;
import org.sinew.engine.internal.component.Names;
import org.sinew.engine.internal.plan.Graph;
import org.sinew.engine.internal.plan.Learned;
import org.sinew.engine.internal.plan.Plan;
import org.sinew.engine.internal.plan.Site;
import org.sinew.engine.internal.plan.Upstream;
import org.sinew.engine.internal.plan.Vertex;
import org.sinew.engine.internal.run.FlowFeed;
import org.sinew.engine.internal.run.Scope;
import org.sinew.engine.internal.store.Trained;
import org.sinew.engine.internal.work.Job;

/** A model and a strategy, ready to teach newcomers. Any thread may use it. */
public final class Tutor {

    private final Job job;
    private final Trained model;
    private final NewcomerOptions options;
    private final NewcomerStrategy strategy;
    private final Teacher teacher;
    private final Plan plan;
    private final Vertex teaching;
    private final Graph raw;
    private final Map<Sensor, Plan> cutters = new ConcurrentHashMap<>();

    /** Throws {@link BadInputException} if the model cannot teach, or the strategy or a parameter is wrong. */
    public Tutor(Job job, Trained model, NewcomerOptions options) {
        this.job = job;
        this.model = model;
        this.options = options;
        strategy = strategy(job, options);
        plan = model.plan(job);
        Graph graph = plan.graph();
        plan.output();
        teaching = Grafts.teacher(graph);
        Site site = plan.sitesOf(teaching).get(0);
        teacher = new Upstream(
                job, graph, teaching, site.sensors(), ((Schema.Decisions) site.output()).classes(), model.learned());
        raw = new Graph(
                job,
                Grafts.rawWindows(graph, model.chain())
                        .orElseThrow(() ->
                                new BadInputException("the model cuts no windows, so it cannot teach a newcomer")));
    }

    /** The strategy that the options name, with its parameters checked. */
    public static NewcomerStrategy strategy(Job job, NewcomerOptions options) {
        Map<String, NewcomerStrategy> known = job.components().of(NewcomerStrategy.class);
        NewcomerStrategy found = known.get(options.strategy());
        if (found == null) {
            throw new BadInputException("there is no newcomer strategy '" + options.strategy() + "'; "
                    + Names.advice(
                            options.strategy(),
                            known.keySet(),
                            known.isEmpty() ? "none is installed" : "there are " + Names.list(known.keySet())));
        }
        bind(job, found, options, "");
        return found;
    }

    private static Context bind(Job job, NewcomerStrategy strategy, NewcomerOptions options, String sensor) {
        Map<String, Given> given = new LinkedHashMap<>();
        options.parameters().forEach((name, value) -> given.put(name, Given.text(value)));
        return new Binding(
                        job,
                        strategy,
                        given,
                        new Binding.Site("sensor " + sensor, job.seedFor("newcomer", sensor), done -> {}))
                .context();
    }

    public Trained model() {
        return model;
    }

    NewcomerOptions options() {
        return options;
    }

    List<String> classes() {
        return teacher.classes();
    }

    long seedFor(String... purpose) {
        return job.seedFor(purpose);
    }

    /** The model's sensor of this name. */
    public Optional<Sensor> known(String name) {
        return model.sensors().stream()
                .filter(sensor -> sensor.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** Runs the teacher alone. */
    FlowFeed teacherFeed(Consumer<Decision> decisions) {
        return feed(plan, teaching, packet -> decisions.accept((Decision) packet));
    }

    /** Cuts one sensor's raw windows. */
    FlowFeed cutter(Sensor sensor, Consumer<Window> windows) {
        Plan cutting = cutters.computeIfAbsent(sensor, own -> new Plan(job, raw, List.of(own), Learned.NOTHING));
        return feed(cutting, raw.vertices().get(raw.vertices().size() - 1), packet -> windows.accept((Window) packet));
    }

    private FlowFeed feed(Plan running, Vertex last, Consumer<Packet> packets) {
        FlowFeed.Observer observer = new FlowFeed.Observer() {
            @Override
            public void gave(Site site, Packet packet) {
                if (site.vertex() == last) {
                    packets.accept(packet);
                }
            }

            @Override
            public void lacked(List<String> sensors, Job any) {}
        };
        return new FlowFeed(job, running, Scope.of(Graph.upTo(last)), recording -> observer, done -> {});
    }

    Outcome learn(Sensor newcomer, List<Observation> observations, List<Observation> templates) {
        return strategy.learn(
                new Lesson(newcomer, teacher, observations, templates), bind(job, strategy, options, newcomer.name()));
    }

    Graft restore(Sensor newcomer, State learned) {
        return strategy.restore(learned, newcomer, teacher, bind(job, strategy, options, newcomer.name()));
    }

    Trained grow(Sensor newcomer, State learned) {
        return Grafts.with(job, model, newcomer, options, learned);
    }
}
