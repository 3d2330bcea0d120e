package org.sinew.sinks.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.data.Block;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Event;
import org.sinew.api.data.FeatureVector;
import org.sinew.api.data.Packet;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Span;
import org.sinew.api.data.Window;
import org.sinew.api.live.Encoder;
import org.sinew.api.live.Encoding;

/** Rounded lines for people. */
@Component
@Describe(id = "text", name = "Text", help = "Short lines for people to read, with rounded numbers.")
public final class TextEncoder implements Encoder {
    private static final MathContext DIGITS = new MathContext(4);

    @Override
    public Encoding start(Context context) {
        return (output, out) -> {
            String lane = output.lane().isEmpty() ? "" : output.lane() + "  ";
            for (String line : lines(lane, output.schema(), output.packet())) {
                out.write((Printable.line(line) + "\n").getBytes(StandardCharsets.UTF_8));
            }
        };
    }

    private static List<String> lines(String lane, Schema schema, Packet packet) {
        if (packet instanceof Block block && schema instanceof Schema.Signal signal) {
            return IntStream.range(0, block.size())
                    .mapToObj(i -> instant(block.times()[i])
                            + lane
                            + joined(
                                    block.channels().length,
                                    c -> signal.channels().get(c).name() + " " + rounded(block.channel(c)[i])))
                    .toList();
        }
        if (packet instanceof Window window) {
            return List.of(
                    span(window.span()) + lane + "window of " + window.samples().size() + " samples");
        }
        if (packet instanceof FeatureVector vector && schema instanceof Schema.Features features) {
            return List.of(span(vector.span())
                    + lane
                    + joined(vector.values().length, f -> features.names().get(f) + " " + rounded(vector.values()[f])));
        }
        if (packet instanceof Decision decision) {
            return List.of(span(decision.span()) + lane + decision.activity() + " ("
                    + Math.round(100 * decision.confidence()) + "%)");
        }
        if (packet instanceof Event event) {
            return List.of(instant(event.time()) + lane + event.name() + " " + rounded(event.value()));
        }
        throw new IllegalArgumentException("the packet does not fit a schema of " + schema.kind());
    }

    private static String joined(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining("  "));
    }

    private static String instant(long nanos) {
        return String.format(Locale.ROOT, "%8.3f s  ", (double) nanos / 1e9);
    }

    private static String span(Span span) {
        return String.format(Locale.ROOT, "%7.2f to %.2f s  ", (double) span.start() / 1e9, (double) span.end() / 1e9);
    }

    private static String rounded(double value) {
        if (!Double.isFinite(value)) {
            return "-";
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
        return Math.abs(value) < 1e9 && rounded.scale() < 0 ? Long.toString(Math.round(value)) : rounded.toString();
    }
}
