package org.sinew.protocols.internal.xsens;

import java.io.IOException;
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

/** Xsens motion trackers, in the output configuration that they have. */
@Component
@Describe(
        id = "xsens",
        name = "Xsens MTData2",
        help = "Reads an Xsens motion tracker that sends MTData2, with whatever outputs it is set to.",
        parameters = XsensDecoder.Parameters.class)
public final class XsensDecoder implements Decoder {
    /** Valid only in the Config state; a tracker that is measuring goes on. Neither changes a setting. */
    private static final byte[] GO_TO_MEASUREMENT = {(byte) 0xFA, (byte) 0xFF, 0x10, 0, (byte) 0xF1};

    /** What the tracker does not say for itself. */
    public record Parameters(
            @Parameter(
                    help = "The rate that the tracker is set to. Without it the rate is measured.",
                    unit = "Hz",
                    min = 1,
                    max = 10_000)
            OptionalDouble rate,

            @Parameter(help = "Whether to tell the tracker to start measuring.", byDefault = "true")
            boolean start) {}

    @Override
    public Decoding start(Link link, OutputStream toDevice, Context context) throws IOException {
        Parameters parameters = context.parameters(Parameters.class);
        if (parameters.start()) {
            toDevice.write(GO_TO_MEASUREMENT.clone());
            toDevice.flush();
        }
        return new Framing(new Xbus(link, new MtData(link, parameters.rate())));
    }
}
