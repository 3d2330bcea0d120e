package org.sinew.crn.internal;

import java.io.OutputStream;
import java.util.List;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.live.Decoder;
import org.sinew.api.live.Decoding;
import org.sinew.api.live.Link;

@Component
@Describe(
        id = "crn",
        name = "CRN timestamped lines",
        help =
                "Reads lines of seconds, microseconds and values, as the CRN Toolbox writes them. The channels are v1, v2 and so on.",
        parameters = CrnDecoder.Parameters.class)
public final class CrnDecoder implements Decoder {
    public record Parameters(
            @Parameter(help = "Whether a line begins with its time.", byDefault = "true")
            boolean timestamps,

            @Parameter(
                    help = "How many further numbers at the start of a line are left out.",
                    byDefault = "0",
                    min = 0,
                    max = 4096)
            int skip,

            @Parameter(help = "Names for the channels, such as acc_x.")
            List<String> columns,

            @Parameter(help = "The rate. Without it the rate is measured.", unit = "Hz", min = 1e-4, max = 1e6)
            OptionalDouble rate) {}

    @Override
    public Decoding start(Link link, OutputStream toDevice, Context context) {
        return new CrnLines(link, context.parameters(Parameters.class));
    }
}
