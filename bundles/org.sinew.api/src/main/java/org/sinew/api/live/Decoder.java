package org.sinew.api.live;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.annotation.versioning.ConsumerType;
import org.sinew.api.Context;

/** A wire format. It knows nothing of transports, so any driver with a {@code decoder} parameter can use it. */
@ConsumerType
public interface Decoder {
    /**
     * Begins decoding one connection.
     *
     * @param toDevice for protocols that must ask the device to start; it discards where a transport is one-way
     */
    Decoding start(Link link, OutputStream toDevice, Context context) throws IOException;
}
