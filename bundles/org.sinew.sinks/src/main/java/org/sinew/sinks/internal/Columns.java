package org.sinew.sinks.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Event;
import org.sinew.api.data.FeatureVector;
import org.sinew.api.data.Packet;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Span;
import org.sinew.api.data.Window;
import org.sinew.api.live.Output;

/** How each kind of packet becomes the columns and rows of a table. */
final class Columns {
    /** Outside these rates a reader cannot guess that times are seconds. */
    private static final double SLOWEST_PLAIN_HZ = 1;

    private static final double FASTEST_PLAIN_HZ = 10_000;

    record Column(String name, boolean text) {}

    /** Takes the cells of rows. */
    interface Cells {
        void time(long nanos);

        void number(double value);

        void text(String text);

        void endRow();
    }

    private Columns() {}

    static List<Column> of(String lane, Schema schema) {
        List<Column> columns = new ArrayList<>();
        if (schema instanceof Schema.Signal signal) {
            addSignal(lane, signal, columns);
            return columns;
        }
        if (schema instanceof Schema.Events) {
            columns.addAll(List.of(new Column("time", false), new Column("name", true), new Column("value", false)));
        } else {
            columns.addAll(List.of(new Column("start", false), new Column("end", false)));
        }
        if (schema instanceof Schema.Windows windows) {
            addSignal(lane, windows.signal(), columns);
            return columns;
        }
        if (schema instanceof Schema.Features features) {
            features.names().forEach(name -> columns.add(new Column(name, false)));
        } else if (schema instanceof Schema.Decisions) {
            columns.addAll(List.of(new Column("activity", true), new Column("confidence", false)));
        }
        if (!lane.isEmpty()) {
            columns.add(new Column("sensor", true));
        }
        return columns;
    }

    private static void addSignal(String lane, Schema.Signal signal, List<Column> columns) {
        boolean plain = signal.rateHz() >= SLOWEST_PLAIN_HZ && signal.rateHz() <= FASTEST_PLAIN_HZ;
        columns.add(new Column(plain ? "time" : "time (s)", false));
        for (Channel channel : signal.channels()) {
            String unit = channel.unit().isEmpty() ? "" : " (" + channel.unit() + ")";
            columns.add(new Column((lane.isEmpty() ? "" : lane + "_") + channel.name() + unit, false));
        }
    }

    static void rows(Output output, Cells cells) {
        Packet packet = output.packet();
        if (packet instanceof Block block) {
            samples(block, null, cells);
            return;
        }
        if (packet instanceof Window window) {
            samples(window.samples(), window.span(), cells);
            return;
        }
        if (packet instanceof FeatureVector features) {
            span(features.span(), cells);
            Arrays.stream(features.values()).forEach(cells::number);
        } else if (packet instanceof Decision decision) {
            span(decision.span(), cells);
            cells.text(decision.activity());
            cells.number(decision.confidence());
        } else if (packet instanceof Event event) {
            cells.time(event.time());
            cells.text(event.name());
            cells.number(event.value());
        }
        if (!output.lane().isEmpty()) {
            cells.text(output.lane());
        }
        cells.endRow();
    }

    private static void samples(Block block, @Nullable Span window, Cells cells) {
        for (int i = 0; i < block.size(); i++) {
            if (window != null) {
                span(window, cells);
            }
            cells.time(block.times()[i]);
            for (double[] channel : block.channels()) {
                cells.number(channel[i]);
            }
            cells.endRow();
        }
    }

    private static void span(Span span, Cells cells) {
        cells.time(span.start());
        cells.time(span.end());
    }
}
