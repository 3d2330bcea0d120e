package org.sinew.protocols.internal;

import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * Tells a {@link Framing} where frames are, and takes them. A buffer runs from the byte in question to the last one.
 */
public interface Protocol {
    /** More bytes are needed to tell. */
    int INCOMPLETE = 0;

    /** No frame begins here. */
    int NO_FRAME = -1;

    /** The length of the sound frame at the buffer's start, {@link #INCOMPLETE} or {@link #NO_FRAME}. */
    int measure(ByteBuffer bytes);

    /** Takes a frame that was just measured. */
    void take(ByteBuffer frame) throws IOException;

    /** Bytes had to be passed over. This is said once for each stretch of them. */
    void damaged();

    /**
     * Whether the bytes at an index, two or more, look like the start of a frame of samples. A protocol with a weak
     * checksum says so, to have frames that overlap there weighed against each other.
     */
    default boolean seemsToBegin(ByteBuffer bytes, int index) {
        return false;
    }

    /** All bytes so far have been looked at. */
    default void caughtUp() throws IOException {}

    /** The connection is about to be closed on purpose. */
    default void stop() throws IOException {}

    static int unsigned(ByteBuffer bytes, int index) {
        return Byte.toUnsignedInt(bytes.get(index));
    }

    /** The sum of a stretch of bytes, modulo 256. */
    static int sum(ByteBuffer bytes, int from, int to) {
        int sum = 0;
        for (int at = from; at < to; at++) {
            sum += bytes.get(at);
        }
        return sum & 0xFF;
    }
}
