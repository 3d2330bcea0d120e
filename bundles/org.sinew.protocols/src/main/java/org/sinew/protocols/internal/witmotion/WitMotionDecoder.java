package org.sinew.protocols.internal.witmotion;

import java.io.OutputStream;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.live.Decoder;
import org.sinew.api.live.Decoding;
import org.sinew.api.live.Link;
import org.sinew.protocols.internal.Framing;

/** WitMotion's WT901 and JY901, which stream without being asked. */
@Component
@Describe(
        id = "witmotion",
        name = "WitMotion WT901",
        help = "Reads the serial frames of a WitMotion WT901 or JY901, with whatever content it is set to send.",
        parameters = WitMotionDecoder.Parameters.class)
public final class WitMotionDecoder implements Decoder {
    /** What the sensor does not say for itself. */
    public record Parameters(
            @Parameter(
                    help = "The rate that the sensor is set to. Without it the rate is measured.",
                    unit = "Hz",
                    min = 0.1,
                    max = 1000)
            OptionalDouble rate) {}

    @Override
    public Decoding start(Link link, OutputStream toDevice, Context context) {
        return new Framing(new Rounds(link, context.parameters(Parameters.class).rate()));
    }
}
