package org.sinew.engine.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.sinew.api.BadInputException;
import org.sinew.api.data.FeatureVector;
import org.sinew.api.data.Packet;
import org.sinew.api.data.PortKind;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.Recording;
import org.sinew.engine.FileForm;
import org.sinew.engine.internal.data.LabelTrack;
import org.sinew.engine.internal.data.Source;
import org.sinew.engine.internal.plan.Graph;
import org.sinew.engine.internal.plan.Key;
import org.sinew.engine.internal.plan.Learned;
import org.sinew.engine.internal.plan.Plan;
import org.sinew.engine.internal.plan.Site;
import org.sinew.engine.internal.plan.Vertex;
import org.sinew.engine.internal.run.FlowFeed;
import org.sinew.engine.internal.run.InOrder;
import org.sinew.engine.internal.run.Scope;
import org.sinew.engine.internal.train.Corpus;
import org.sinew.engine.internal.work.Job;
import org.sinew.model.Chain;
import org.sinew.model.ChainFactory;
import org.sinew.model.Chains;
import org.sinew.model.Node;

/** Writes a row of features for each window, from the part of a chain that needs no training. */
public final class FeatureTable {
    /** A row waits until the windows are this far on, for a label that comes after its samples. */
    private static final long LABEL_DELAY = Duration.ofMinutes(1).toNanos();

    private final Sheet sheet;
    private final Key output;
    private long rows;

    private FeatureTable(Sheet sheet, Key output) {
        this.sheet = sheet;
        this.output = output;
    }

    /** Says how many rows there were. */
    public static long write(Job job, Chain chain, Source data, FileForm form, OutputStream out) throws IOException {
        if (form != FileForm.CSV && form != FileForm.ARFF) {
            throw new BadInputException("features are written as csv or arff, not " + form);
        }
        Graph whole = new Graph(job, chain);
        List<Sensor> sensors = data.sensors(job);
        Plan plan = new Plan(
                job,
                new Graph(job, joined(whole.spelledOut(), new Plan(job, whole, sensors, Learned.NOTHING))),
                sensors,
                Learned.NOTHING);
        Site last = plan.sites().get(plan.sites().size() - 1);
        List<Sheet.Column> columns = new ArrayList<>(List.of(
                new Sheet.Column("recording", true),
                new Sheet.Column("subject", true),
                new Sheet.Column("start", false),
                new Sheet.Column("end", false)));
        ((Schema.Features) last.output()).names().forEach(name -> columns.add(new Sheet.Column(name, false)));
        columns.add(new Sheet.Column("label", true));
        try (Sheet sheet = new Sheet(form, columns, out)) {
            FeatureTable table = new FeatureTable(sheet, last.key());
            InOrder.run(
                    job,
                    data,
                    "Computing features",
                    (progress, results) -> new FlowFeed(
                            job,
                            plan,
                            Scope.of(plan.graph().vertices()),
                            recording -> table.new Rows(recording, results),
                            progress));
            if (table.rows == 0) {
                throw new BadInputException(
                        "no recording in " + data.name() + " fills a window; shorten it, as in --set window.length=1s");
            }
            sheet.finish();
            return table.rows;
        }
    }

    /** The chain up to the last features before any learner, with a join after them unless they are one stream. */
    private static Chain joined(Chain chain, Plan untrained) {
        List<Vertex> ends = new ArrayList<>(Corpus.fixed(untrained, false));
        ends.removeIf(vertex -> vertex.ports().gives() != PortKind.FEATURES);
        for (Vertex vertex : List.copyOf(ends)) {
            ends.removeAll(vertex.inputs());
        }
        if (ends.isEmpty()) {
            throw new BadInputException(
                    "the chain computes no features before its first node that learns; add a 'features' node");
        } else if (ends.size() == 1
                && untrained.sitesOf(ends.get(0)).get(0).key().lane().equals(Key.JOINED)) {
            return Chains.upTo(chain, ends.get(0).id());
        }
        Chain copy = Chains.copy(chain);
        Set<String> ids = ends.stream().map(Vertex::id).collect(Collectors.toSet());
        Node join = ChainFactory.eINSTANCE.createNode();
        join.setId("all features");
        join.setType("join");
        join.getInputs()
                .addAll(copy.getNodes().stream()
                        .filter(node -> ids.contains(node.getId()))
                        .toList());
        copy.getNodes().add(join);
        return Chains.upTo(copy, join.getId());
    }

    private final class Rows implements FlowFeed.Observer {
        private final Recording recording;
        private final Consumer<Runnable> results;
        private final LabelTrack labels = new LabelTrack();
        private final Deque<FeatureVector> waiting = new ArrayDeque<>();

        Rows(Recording recording, Consumer<Runnable> results) {
            this.recording = recording;
            this.results = results;
        }

        @Override
        public void gave(Site site, Packet packet) {
            if (packet instanceof FeatureVector vector && site.key().equals(output)) {
                waiting.add(vector);
                writeUntil(vector.span().start() - LABEL_DELAY);
            }
        }

        @Override
        public void labelled(long time, String activity) {
            labels.add(time, activity);
        }

        @Override
        public void ended() {
            writeUntil(Long.MAX_VALUE);
        }

        private void writeUntil(long time) {
            while (!waiting.isEmpty() && waiting.element().span().end() <= time) {
                FeatureVector vector = waiting.remove();
                String label = labels.of(vector.span());
                results.accept(() -> {
                    rows++;
                    sheet.text(recording.name())
                            .text(recording.subject())
                            .time(vector.span().start())
                            .time(vector.span().end())
                            .numbers(vector.values())
                            .text(label);
                });
            }
        }
    }
}
