package org.sinew.protocols.internal.shimmer;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.live.Decoder;
import org.sinew.api.live.Decoding;
import org.sinew.api.live.Link;
import org.sinew.protocols.internal.Framing;

/** A Shimmer3, with the sensors, rate and calibration that are stored in it. */
@Component
@Describe(
        id = "shimmer",
        name = "Shimmer3",
        help = "Starts a Shimmer3 over its Bluetooth serial port and reads it, with the sensors, rate and calibration"
                + " that are stored in it.")
public final class ShimmerDecoder implements Decoder {
    @Override
    public Decoding start(Link link, OutputStream toDevice, Context context) throws IOException {
        Handshake handshake = new Handshake(link, toDevice, context::warn);
        handshake.begin();
        return new Framing(handshake);
    }
}
