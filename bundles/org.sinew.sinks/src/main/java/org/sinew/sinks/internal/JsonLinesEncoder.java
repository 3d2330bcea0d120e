package org.sinew.sinks.internal;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Event;
import org.sinew.api.data.FeatureVector;
import org.sinew.api.data.Packet;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Span;
import org.sinew.api.data.Window;
import org.sinew.api.live.Encoder;
import org.sinew.api.live.Encoding;

/** JSON Lines. The {@code lines} decoder reads its sensors and samples, so that one Sinew can feed another. */
@Component
@Describe(
        id = "jsonl",
        name = "JSON Lines",
        help = "One JSON object a line, for any number of sensors. Another Sinew can read the signals.")
public final class JsonLinesEncoder implements Encoder {
    @Override
    public Encoding start(Context context) {
        Map<String, Schema> announced = new HashMap<>();
        return (output, out) -> {
            JsonLines lines = new JsonLines();
            if (!output.schema().equals(announced.put(output.lane(), output.schema()))) {
                announce(output.lane(), output.schema(), lines);
            }
            write(output.lane(), output.packet(), lines);
            out.write(lines.bytes());
        };
    }

    private static void announce(String lane, Schema schema, JsonLines lines) {
        if (schema instanceof Schema.Windows windows) {
            announce(lane, windows.signal(), lines);
        } else if (schema instanceof Schema.Signal signal) {
            List<Channel> channels = signal.channels();
            lines.begin("sensor").key("sensor").text(lane);
            lines.key("rateHz")
                    .raw(BigDecimal.valueOf(signal.rateHz())
                            .stripTrailingZeros()
                            .toPlainString());
            lines.key("channels")
                    .array(channels.size(), c -> channel(channels.get(c), lines))
                    .end();
        } else if (schema instanceof Schema.Features features) {
            lines.begin("feature-names")
                    .key("sensor")
                    .text(lane)
                    .key("names")
                    .texts(features.names())
                    .end();
        }
    }

    private static void channel(Channel channel, JsonLines lines) {
        lines.raw("{\"quantity\":").text(channel.quantity());
        lines.key("axis").text(channel.axis()).key("unit").text(channel.unit()).raw("}");
    }

    private static void write(String lane, Packet packet, JsonLines lines) {
        if (packet instanceof Block block) {
            for (int i = 0; i < block.size(); i++) {
                lines.begin("sample")
                        .key("sensor")
                        .text(lane)
                        .key("time")
                        .time(block.times()[i])
                        .key("values");
                sample(block, i, lines);
                lines.end();
            }
        } else if (packet instanceof Window window) {
            Block block = window.samples();
            span(window.span(), lines.begin("window").key("sensor").text(lane));
            lines.key("times").array(block.size(), i -> lines.time(block.times()[i]));
            lines.key("values")
                    .array(block.size(), i -> sample(block, i, lines))
                    .end();
        } else if (packet instanceof FeatureVector features) {
            span(features.span(), lines.begin("features").key("sensor").text(lane));
            lines.key("values").array(features.values().length, i -> lines.number(features.values()[i]));
            lines.key("sensors").texts(features.span().sensors()).end();
        } else if (packet instanceof Decision decision) {
            span(decision.span(), lines.begin("decision"));
            lines.key("activity").text(decision.activity()).key("confidence").number(decision.confidence());
            lines.key("sensors").texts(decision.span().sensors()).end();
        } else if (packet instanceof Event event) {
            lines.begin("event").key("sensor").text(lane).key("time").time(event.time());
            lines.key("name")
                    .text(event.name())
                    .key("value")
                    .number(event.value())
                    .end();
        }
    }

    private static void sample(Block block, int index, JsonLines lines) {
        lines.array(block.channels().length, c -> lines.number(block.channel(c)[index]));
    }

    private static void span(Span span, JsonLines lines) {
        lines.key("start").time(span.start()).key("end").time(span.end());
    }
}
