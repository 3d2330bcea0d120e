package org.sinew.sinks.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Event;
import org.sinew.api.data.FeatureVector;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Span;
import org.sinew.api.data.Window;
import org.sinew.api.live.Encoder;
import org.sinew.api.live.Encoding;
import org.sinew.api.live.Output;
import org.sinew.testkit.TestContext;

/** Sample outputs, and their encoding as text. */
final class Outputs {
    static final long SECOND = 1_000_000_000L;
    static final Schema.Signal SIGNAL =
            new Schema.Signal(List.of(new Channel("acc", "x", "m/s^2"), new Channel("ecg", "", "")), 50);
    static final Block BLOCK =
            new Block(new long[] {12_340_000_000L, 12_360_000_001L}, new double[][] {{1, -1e-5}, {Double.NaN, 0.25}});
    static final Span SPAN = new Span(0, 5 * SECOND, List.of("wrist"));

    private Outputs() {}

    static Output signal(String lane) {
        return new Output(lane, SIGNAL, BLOCK);
    }

    static Output window() {
        return new Output("wrist", new Schema.Windows(SIGNAL), new Window(new Span(10 * SECOND, 15 * SECOND), BLOCK));
    }

    static Output features(String lane, String name) {
        return new Output(lane, new Schema.Features(List.of(name)), new FeatureVector(SPAN, new double[] {9.80665}));
    }

    static Output decision(String lane, String activity) {
        return new Output(
                lane, new Schema.Decisions(List.of(activity)), new Decision(SPAN, activity, 0.9, new double[] {1}));
    }

    static Output event() {
        return new Output("wrist", new Schema.Events(), new Event(SECOND / 2, "tap", 3));
    }

    static String encode(Encoder encoder, Output... outputs) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Encoding encoding = encoder.start(TestContext.empty());
        for (Output output : outputs) {
            encoding.encode(output, out);
        }
        return out.toString(StandardCharsets.UTF_8);
    }
}
