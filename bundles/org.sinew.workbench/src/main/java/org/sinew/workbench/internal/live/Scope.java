package org.sinew.workbench.internal.live;

import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sinew.api.data.Block;
import org.sinew.api.data.Decision;
import org.sinew.api.data.FeatureVector;
import org.sinew.api.data.Packet;
import org.sinew.api.data.PortKind;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Window;
import org.sinew.api.live.Output;

/**
 * The recent values on one wire, as the least and greatest in each short bin of time. The session's thread only updates
 * those, in fixed memory, so no rate and no slow window can hold it up.
 */
public final class Scope implements Consumer<Output> {
    public static final int BINS = 400;
    public static final int MOST_LANES = 12;
    private static final int MOST_TRACES = 20;
    private static final Duration FOR_SIGNALS = Duration.ofSeconds(10);
    private static final Duration FOR_SEGMENTS = Duration.ofMinutes(5);

    private final Map<String, Lane> lanes = new TreeMap<>();
    private final Set<String> subjects = new LinkedHashSet<>();
    private String subject;
    private Duration span = FOR_SIGNALS;
    private long latest = Long.MIN_VALUE;

    /** One series from old to new, with NaN for a bin that has no value. */
    public record Trace(String name, float[] low, float[] high) {}

    /** The traces of one lane. With {@code sparse} the values are points to be joined, and otherwise a gap is a gap. */
    public record Strip(String lane, String unit, boolean sparse, List<Trace> traces) {}

    /** Shows a quantity or feature; if that is empty, the first that comes. */
    public Scope(String subject) {
        this.subject = subject;
    }

    /** The quantities or features that have come over the wire. */
    public synchronized List<String> subjects() {
        return List.copyOf(subjects);
    }

    public synchronized String subject() {
        return subject;
    }

    public synchronized Duration span() {
        return span;
    }

    public synchronized List<Strip> strips() {
        return lanes.entrySet().stream()
                .filter(lane -> lane.getValue().columns.length > 0)
                .map(lane -> lane.getValue().strip(lane.getKey()))
                .toList();
    }

    @Override
    public synchronized void accept(Output output) {
        Lane lane = lanes.get(output.lane());
        if (lane == null && lanes.size() == MOST_LANES) {
            return;
        } else if (lane == null || !lane.schema.equals(output.schema())) {
            lane = new Lane(output.schema());
            lanes.put(output.lane(), lane);
        }
        Packet packet = output.packet() instanceof Window window ? window.samples() : output.packet();
        if (packet instanceof Block block) {
            for (int i = 0; i < block.size(); i++) {
                int slot = lane.slot(block.times()[i]);
                for (int t = 0; t < lane.columns.length; t++) {
                    lane.put(slot, t, block.channel(lane.columns[t])[i]);
                }
            }
        } else if (packet instanceof FeatureVector features) {
            lane.put(features.span().end(), features.values());
        } else if (packet instanceof Decision decision) {
            lane.put(decision.span().end(), decision.scores());
        } else if (packet instanceof org.sinew.api.data.Event event) {
            lane.put(event.time(), new double[] {event.value()});
        }
    }

    /** A column of a packet, and the subject that it belongs to. */
    private record Column(String subject, String name, String unit) {
        static List<Column> all(Schema schema) {
            if (schema instanceof Schema.Windows windows) {
                return all(windows.signal());
            } else if (schema instanceof Schema.Signal signal) {
                return signal.channels().stream()
                        .map(channel -> new Column(channel.quantity(), channel.name(), channel.unit()))
                        .toList();
            } else if (schema instanceof Schema.Features features) {
                return features.names().stream()
                        .map(name -> new Column(name, name, ""))
                        .toList();
            } else if (schema instanceof Schema.Decisions decisions) {
                return decisions.classes().stream()
                        .map(name -> new Column("scores", name, ""))
                        .toList();
            }
            return List.of(new Column("value", "value", ""));
        }
    }

    private final class Lane {
        private final Schema schema;
        private final List<Column> all;
        private final int[] columns;
        private final long[] bins = new long[BINS];
        private final float[][] low;
        private final float[][] high;

        Lane(Schema schema) {
            this.schema = schema;
            all = Column.all(schema);
            all.forEach(column -> subjects.add(column.subject()));
            subject = subject.isEmpty() && !all.isEmpty() ? all.get(0).subject() : subject;
            span = schema.kind() == PortKind.SIGNAL || schema.kind() == PortKind.WINDOWS ? FOR_SIGNALS : FOR_SEGMENTS;
            columns = IntStream.range(0, all.size())
                    .filter(c -> all.get(c).subject().equals(subject))
                    .limit(MOST_TRACES)
                    .toArray();
            low = new float[columns.length][BINS];
            high = new float[columns.length][BINS];
            Arrays.fill(bins, Long.MIN_VALUE);
        }

        int slot(long time) {
            long bin = Math.floorDiv(time, span.toNanos() / BINS);
            latest = Math.max(latest, bin);
            int slot = Math.floorMod(bin, BINS);
            if (bins[slot] != bin) {
                bins[slot] = bin;
                for (int t = 0; t < columns.length; t++) {
                    low[t][slot] = Float.NaN;
                    high[t][slot] = Float.NaN;
                }
            }
            return slot;
        }

        void put(long time, double[] values) {
            int slot = slot(time);
            for (int t = 0; t < columns.length; t++) {
                put(slot, t, values[columns[t]]);
            }
        }

        void put(int slot, int trace, double value) {
            float shown = (float) value;
            if (Float.isFinite(shown)) {
                low[trace][slot] = low[trace][slot] <= shown ? low[trace][slot] : shown;
                high[trace][slot] = high[trace][slot] >= shown ? high[trace][slot] : shown;
            }
        }

        Strip strip(String name) {
            List<Trace> traces = IntStream.range(0, columns.length)
                    .mapToObj(t -> new Trace(all.get(columns[t]).name(), ordered(low[t]), ordered(high[t])))
                    .toList();
            return new Strip(
                    name,
                    all.get(columns[0]).unit(),
                    span.equals(FOR_SEGMENTS) || rateHz() * (double) span.toSeconds() < BINS,
                    traces);
        }

        private double rateHz() {
            return (schema instanceof Schema.Windows windows ? windows.signal() : (Schema.Signal) schema).rateHz();
        }

        private float[] ordered(float[] ring) {
            float[] ordered = new float[BINS];
            for (int b = 0; b < BINS; b++) {
                long bin = latest - (BINS - 1 - b);
                int slot = Math.floorMod(bin, BINS);
                ordered[b] = bins[slot] == bin ? ring[slot] : Float.NaN;
            }
            return ordered;
        }
    }
}
