package org.sinew.crn.internal;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Block;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Event;
import org.sinew.api.data.FeatureVector;
import org.sinew.api.data.Packet;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Window;
import org.sinew.api.live.Encoder;
import org.sinew.api.live.Encoding;

@Component
@Describe(
        id = "crn",
        name = "CRN timestamped lines",
        help =
                "Lines of seconds, microseconds and values, as the CRN Toolbox writes them. A decision is the number of its class, from 0, and its confidence.",
        parameters = CrnEncoder.Parameters.class)
public final class CrnEncoder implements Encoder {
    private static final long MICROS = 1_000_000;

    public record Parameters(
            @Parameter(help = "What stands between the numbers; a tab if empty.")
            String separator,

            @Parameter(help = "A first line.") String header,

            @Parameter(help = "Whether a line begins with its time.", byDefault = "true")
            boolean timestamps,

            @Parameter(help = "Whether values are rounded to whole numbers.", byDefault = "false")
            boolean whole) {}

    @Override
    public Encoding start(Context context) {
        Parameters given = context.parameters(Parameters.class);
        StringBuilder text =
                new StringBuilder(given.header().isEmpty() ? "" : given.header().stripTrailing() + "\n");
        return (output, out) -> {
            Packet packet = output.packet() instanceof Window window ? window.samples() : output.packet();
            if (packet instanceof Block block) {
                for (int i = 0; i < block.size(); i++) {
                    int row = i;
                    line(
                            text,
                            given,
                            block.times()[i],
                            Stream.of(block.channels())
                                    .mapToDouble(channel -> channel[row])
                                    .toArray());
                }
            } else if (packet instanceof FeatureVector vector) {
                line(text, given, vector.span().end(), vector.values());
            } else if (packet instanceof Decision decision) {
                line(
                        text,
                        given,
                        decision.span().end(),
                        ((Schema.Decisions) output.schema()).classes().indexOf(decision.activity()),
                        decision.confidence());
            } else if (packet instanceof Event event) {
                line(text, given, event.time(), event.value());
            }
            out.write(text.toString().getBytes(StandardCharsets.UTF_8));
            text.setLength(0);
        };
    }

    private static void line(StringBuilder text, Parameters given, long time, double... values) {
        StringJoiner line = new StringJoiner(given.separator().isEmpty() ? "\t" : given.separator(), "", "\n");
        if (given.timestamps()) {
            long micros = Math.floorDiv(time + 500, 1000);
            line.add(String.valueOf(Math.floorDiv(micros, MICROS))).add(String.valueOf(Math.floorMod(micros, MICROS)));
        }
        for (double value : values) {
            line.add(
                    Double.isFinite(value)
                            ? BigDecimal.valueOf(given.whole() ? Math.rint(value) : value)
                                    .stripTrailingZeros()
                                    .toPlainString()
                            : "nan");
        }
        text.append(line);
    }
}
