package org.sinew.engine.internal.train;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Packet;
import org.sinew.api.data.Schema;
import org.sinew.engine.internal.disturb.Fate;
import org.sinew.engine.internal.plan.Key;
import org.sinew.engine.internal.plan.Plan;
import org.sinew.engine.internal.plan.Site;
import org.sinew.engine.internal.plan.Vertex;
import org.sinew.engine.internal.run.Flow;
import org.sinew.engine.internal.run.Scope;
import org.sinew.engine.internal.run.Tap;
import org.sinew.engine.internal.work.Job;

/** Runs a trained plan over held-out windows, as they are or with their lanes disturbed. */
final class Scorer {
    private final Job job;
    private final Plan plan;
    private final Site output;
    private final Scope whole;
    private final Set<Trace.Sample> held;
    private final List<Trace> traces;

    Scorer(Job job, Plan plan, Corpus corpus, List<Trace.Sample> samples) {
        this.job = job;
        this.plan = plan;
        output = plan.output();
        whole = corpus.scopeUpTo(output.vertex());
        held = new HashSet<>(samples);
        traces = samples.stream().map(Trace.Sample::trace).distinct().toList();
    }

    /** In the order of the windows. */
    List<Verdict> score() {
        return byTrace((trace, verdicts) -> score(trace, tap -> trace.replay(plan, whole, tap), 0, verdicts));
    }

    private List<Verdict> byTrace(BiConsumer<Trace, List<Verdict>> scoring) {
        List<List<Verdict>> all = Stream.<List<Verdict>>generate(ArrayList::new)
                .limit(traces.size())
                .toList();
        job.forEach(traces.size(), t -> scoring.accept(traces.get(t), all.get(t)));
        return all.stream().flatMap(List::stream).toList();
    }

    /**
     * Each lane runs once for each of its fates, and only the joined part runs again for each choice of sensors.
     *
     * @param twins for a recording, its traces under each fate of each lane
     */
    List<Verdict> score(List<Map<String, Fate>> choices, Twins twins) {
        Set<Vertex> joined = plan.joined().stream().map(Site::vertex).collect(Collectors.toSet());
        Set<Vertex> last =
                plan.sites().stream().filter(this::endsALane).map(Site::vertex).collect(Collectors.toSet());
        Scope lanes = new Scope(
                whole.running().stream()
                        .filter(vertex -> !joined.contains(vertex))
                        .collect(Collectors.toSet()),
                whole.replayed());
        Scope rest = new Scope(joined, last);
        return byTrace((trace, verdicts) -> {
            Map<Trace, Map<String, List<Consumer<Flow>>>> ran = new HashMap<>();
            for (int choice = 0; choice < choices.size(); choice++) {
                Map<String, Fate> fates = choices.get(choice);
                score(
                        trace,
                        tap -> {
                            Flow flow = new Flow(plan, rest, trace.recording().origin(), tap);
                            plan.sensors().forEach(flow::open);
                            fates.forEach((lane, fate) -> ran.computeIfAbsent(
                                            twins.of(trace, lane, fate), twin -> run(twin, lanes))
                                    .getOrDefault(lane, List.of())
                                    .forEach(event -> event.accept(flow)));
                            flow.finish();
                        },
                        choice,
                        verdicts);
            }
        });
    }

    private boolean endsALane(Site site) {
        return !site.key().lane().equals(Key.JOINED)
                && (site.key().equals(output.key())
                        || !plan.joinedInlets(site.key()).isEmpty());
    }

    private Map<String, List<Consumer<Flow>>> run(Trace trace, Scope lanes) {
        Map<String, List<Consumer<Flow>>> byLane = new HashMap<>();
        trace.replay(plan, lanes, new Tap() {
            @Override
            public void gave(Site site, Packet packet) {
                Key key = site.key();
                if (key.equals(output.key()) || !plan.joinedInlets(key).isEmpty()) {
                    byLane.computeIfAbsent(key.lane(), lane -> new ArrayList<>())
                            .add(flow -> flow.replay(key, packet));
                }
            }
        });
        return byLane;
    }

    private void score(Trace trace, Consumer<Tap> running, int choice, List<Verdict> verdicts) {
        List<String> classes = ((Schema.Decisions) output.output()).classes();
        Map<Trace.Sample, Decision> said = new HashMap<>();
        running.accept(new Tap() {
            @Override
            public void gave(Site site, Packet packet) {
                if (packet instanceof Decision decision && site.key().equals(output.key())) {
                    said.put(trace.at(decision.span()), decision);
                }
            }
        });
        trace.labelled().stream().filter(held::contains).forEach(sample -> {
            Decision decision = said.get(sample);
            verdicts.add(
                    decision == null
                            ? new Verdict(sample, choice, Verdict.NOTHING, List.of(), new double[0])
                            : new Verdict(sample, choice, decision.activity(), classes, decision.scores()));
        });
    }
}
