package org.sinew.engine.internal.train;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;
import org.sinew.api.data.PortKind;
import org.sinew.api.stage.Step;
import org.sinew.engine.internal.data.Source;
import org.sinew.engine.internal.plan.Graph;
import org.sinew.engine.internal.plan.Key;
import org.sinew.engine.internal.plan.Plan;
import org.sinew.engine.internal.plan.Vertex;
import org.sinew.engine.internal.run.FlowFeed;
import org.sinew.engine.internal.run.Scope;
import org.sinew.engine.internal.work.Job;

/** A data set that has been through the fixed part of a chain: the nodes with no learner at or before them. */
public final class Corpus {
    private final Plan plan;
    private final Set<Vertex> fixed = new HashSet<>();
    private final Set<Vertex> frontier = new HashSet<>();
    private final List<Trace> traces;
    private final List<Trace.Sample> samples;

    /**
     * Reads the data. Its labelled windows are kept in memory; its signals are not.
     *
     * @param lanesApart whether to stop before the joins, so that lanes can be disturbed one by one
     */
    public Corpus(Job job, Plan untrained, Source data, boolean lanesApart) {
        plan = untrained;
        for (Vertex vertex : plan.graph().vertices()) {
            if (fixed.containsAll(vertex.inputs()) && !learns(vertex) && !(lanesApart && vertex.joinsLanes())) {
                fixed.add(vertex);
                // A chain that learns nothing is scored on decisions that are fixed.
                if (vertex.ports().gives() == PortKind.DECISIONS) {
                    frontier.add(vertex);
                }
            } else {
                vertex.inputs().stream().filter(fixed::contains).forEach(frontier::add);
            }
        }
        traces = read(job, data, "Reading", true);
        samples = traces.stream().flatMap(trace -> trace.labelled().stream()).toList();
        long withoutWindows =
                traces.stream().filter(trace -> !trace.hasWindows()).count();
        if (withoutWindows == traces.size()) {
            throw new BadInputException(
                    "no recording in " + data.name() + " fills a window; shorten it, as in --set window.length=1s");
        } else if (samples.isEmpty()) {
            throw new BadInputException(data.name() + " has no labelled window; a table needs a 'label' column");
        } else if (withoutWindows > 0) {
            Trace first = traces.stream()
                    .filter(trace -> !trace.hasWindows())
                    .findFirst()
                    .orElseThrow();
            job.warn(withoutWindows + " of " + traces.size()
                    + " recordings do not fill a window and are left out, such as "
                    + first.recording().name());
        }
    }

    /**
     * Reads a changed copy of the data, in which sensors may be absent on purpose. The traces come in the same order.
     */
    List<Trace> readAlike(Job job, Source changed, String phase) {
        return read(job, changed, phase, false);
    }

    List<Trace> traces() {
        return traces;
    }

    private List<Trace> read(Job job, Source data, String phase, boolean whole) {
        Scope scope = Scope.of(
                frontier.stream().flatMap(vertex -> Graph.upTo(vertex).stream()).toList());
        boolean lanesMatter = plan.sites().stream()
                .anyMatch(site ->
                        frontier.contains(site.vertex()) && !site.key().lane().equals(Key.JOINED));
        List<List<Trace>> byFile = Stream.<List<Trace>>generate(ArrayList::new)
                .limit(data.files().size())
                .toList();
        data.forEachFile(
                job,
                phase,
                (index, file, progress) -> file.read(new FlowFeed(
                        job,
                        plan,
                        scope,
                        recording -> {
                            Trace trace = new Trace(recording, frontier, lanesMatter, whole);
                            byFile.get(index).add(trace);
                            return trace;
                        },
                        progress)));
        return byFile.stream().flatMap(List::stream).toList();
    }

    private boolean learns(Vertex vertex) {
        return plan.sitesOf(vertex).stream().anyMatch(site -> site.step() instanceof Step.Learning);
    }

    /** The untrained plan. */
    Plan plan() {
        return plan;
    }

    /** All labelled windows, by recording and time. */
    List<Trace.Sample> samples() {
        return samples;
    }

    /** What a replay must cover to bring data to a vertex and run it. */
    Scope scopeUpTo(Vertex last) {
        Set<Vertex> running = Graph.upTo(last);
        running.removeAll(fixed);
        Set<Vertex> replayed = Stream.concat(
                        Stream.of(last), running.stream().flatMap(vertex -> vertex.inputs().stream()))
                .filter(fixed::contains)
                .collect(Collectors.toSet());
        return new Scope(running, replayed);
    }
}
