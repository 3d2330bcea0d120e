package org.sinew.protocols.internal.nmea;

import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.live.Decoder;
import org.sinew.api.live.Decoding;
import org.sinew.api.live.Link;
import org.sinew.protocols.internal.Framing;

/** Satellite receivers of any system. */
@Component
@Describe(
        id = "nmea",
        name = "NMEA 0183",
        help = "Reads a satellite receiver's GGA, RMC and VTG sentences as one sample for each fix: latitude,"
                + " longitude, altitude, speed and course.",
        parameters = NmeaDecoder.Parameters.class)
public final class NmeaDecoder implements Decoder {
    /** How far to trust a receiver. */
    public record Parameters(
            @Parameter(
                    help = "Whether to skip sentences that have no checksum, since they may have been cut.",
                    byDefault = "true")
            boolean needChecksum) {}

    @Override
    public Decoding start(Link link, OutputStream toDevice, Context context) {
        return new Framing(
                new Sentences(link, context.parameters(Parameters.class).needChecksum()));
    }
}
