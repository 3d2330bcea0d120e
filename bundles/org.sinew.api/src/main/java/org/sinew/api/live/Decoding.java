package org.sinew.api.live;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A decoder at work on one connection, called by one thread at a time. Garbage never throws and never shifts values
 * into other channels: it costs its own samples, and is reported to {@link Link#skipped}. Memory stays bounded.
 */
@ConsumerType
public interface Decoding {
    /** Takes the next bytes, which may end anywhere in a frame. */
    void accept(byte[] bytes, int offset, int length) throws IOException;

    /** A datagram or message has ended, and no frame continues past it. */
    default void endOfMessage() throws IOException {}

    /** The connection is about to be closed on purpose: the moment to tell the device to stop. */
    default void stop() throws IOException {}

    /**
     * Decodes a stream for as long as it lasts.
     *
     * @throws EOFException when it ends, since a live device has no last sample
     */
    default void readAll(InputStream in) throws IOException {
        byte[] buffer = new byte[8192];
        for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
            accept(buffer, 0, length);
        }
        throw new EOFException("the other side closed the connection");
    }
}
