package org.sinew.engine.internal.train;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sinew.api.data.Packet;
import org.sinew.api.data.Segment;
import org.sinew.api.data.Sensor;
import org.sinew.api.data.Span;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;
import org.sinew.engine.internal.data.LabelTrack;
import org.sinew.engine.internal.plan.Key;
import org.sinew.engine.internal.plan.Plan;
import org.sinew.engine.internal.plan.Site;
import org.sinew.engine.internal.plan.Vertex;
import org.sinew.engine.internal.run.Flow;
import org.sinew.engine.internal.run.FlowFeed;
import org.sinew.engine.internal.run.Scope;
import org.sinew.engine.internal.run.Tap;
import org.sinew.engine.internal.work.Job;

/**
 * One recording as the nodes that learn meet it: what the fixed nodes before them gave, and when lanes opened and
 * closed. Replaying this in each fold is the same as running the whole chain again, without reading the file.
 */
final class Trace implements FlowFeed.Observer {
    private final Recording recording;
    private final Set<Vertex> frontier;
    private final boolean lanesMatter;
    private final boolean whole;
    private final List<Consumer<Flow>> events = new ArrayList<>();
    private final LabelTrack labels = new LabelTrack();
    private final Map<Moment, Sample> windows = new HashMap<>();
    private List<Sample> labelled = List.of();

    private record Moment(long start, long end) {}

    /** A window and its true activity. Each is one object, which folds refer to. */
    static final class Sample {
        private final Trace trace;
        private final Span span;
        private String label = Feed.UNLABELLED;

        private Sample(Trace trace, Span span) {
            this.trace = trace;
            this.span = span;
        }

        Trace trace() {
            return trace;
        }

        String label() {
            return label;
        }

        Span span() {
            return span;
        }

        Recording recording() {
            return trace.recording;
        }
    }

    Trace(Recording recording, Set<Vertex> frontier, boolean lanesMatter, boolean whole) {
        this.whole = whole;
        this.recording = recording;
        this.frontier = frontier;
        this.lanesMatter = lanesMatter;
    }

    @Override
    public void opened(Sensor sensor) {
        if (lanesMatter) {
            events.add(flow -> flow.open(sensor));
        }
    }

    @Override
    public void closed(String sensor) {
        if (lanesMatter) {
            events.add(flow -> flow.close(sensor));
        }
    }

    @Override
    public void expired(long time) {
        if (lanesMatter) {
            events.add(flow -> flow.deadline(time));
        }
    }

    @Override
    public void gave(Site site, Packet packet) {
        if (frontier.contains(site.vertex())) {
            Key key = site.key();
            events.add(flow -> flow.replay(key, packet));
            if (packet instanceof Segment segment) {
                windows.computeIfAbsent(moment(segment.span()), moment -> new Sample(this, segment.span()));
            }
        }
    }

    @Override
    public void labelled(long time, String activity) {
        labels.add(time, activity);
    }

    @Override
    public void lacked(List<String> sensors, Job job) {
        if (whole) {
            FlowFeed.Observer.super.lacked(sensors, job);
        }
    }

    @Override
    public void ended() {
        windows.values().forEach(sample -> sample.label = labels.of(sample.span));
        labelled = windows.values().stream()
                .filter(sample -> !sample.label.equals(Feed.UNLABELLED))
                .sorted(Comparator.comparingLong((Sample sample) -> sample.span.start())
                        .thenComparingLong(sample -> sample.span.end()))
                .toList();
    }

    Recording recording() {
        return recording;
    }

    boolean hasWindows() {
        return !windows.isEmpty();
    }

    /** The labelled windows, in the order of time. */
    List<Sample> labelled() {
        return labelled;
    }

    @Nullable
    Sample at(Span span) {
        return windows.get(moment(span));
    }

    void replay(Plan plan, Scope scope, Tap tap) {
        Flow flow = new Flow(plan, scope, recording.origin(), tap);
        events.forEach(event -> event.accept(flow));
        flow.finish();
    }

    private static Moment moment(Span span) {
        return new Moment(span.start(), span.end());
    }
}
