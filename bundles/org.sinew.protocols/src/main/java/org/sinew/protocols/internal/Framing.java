package org.sinew.protocols.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.sinew.api.live.Decoding;

/** Finds a protocol's frames in a stream. After a fault it moves on by one byte, so no sound frame is passed over. */
public final class Framing implements Decoding {
    /** Room for the longest frame of any protocol, and for one that begins inside it. */
    private static final int CAPACITY = 1 << 15;

    private final Protocol protocol;
    private final ByteBuffer held = ByteBuffer.allocate(CAPACITY);
    private boolean astray;

    public Framing(Protocol protocol) {
        this.protocol = protocol;
    }

    @Override
    public void accept(byte[] bytes, int offset, int length) throws IOException {
        for (int done = 0; done < length; ) {
            int count = Math.min(length - done, held.remaining());
            held.put(bytes, offset + done, count);
            done += count;
            scan(false);
        }
        protocol.caughtUp();
    }

    @Override
    public void endOfMessage() throws IOException {
        scan(true);
        astray = false;
    }

    @Override
    public void stop() throws IOException {
        protocol.stop();
    }

    private void scan(boolean ended) throws IOException {
        held.flip();
        while (held.hasRemaining()) {
            ByteBuffer rest = held.slice();
            boolean last = ended || rest.limit() == CAPACITY;
            int length = protocol.measure(rest);
            length = length > 0 ? unlessCut(rest, length, last) : length;
            if (length == Protocol.INCOMPLETE && !last) {
                break;
            }
            if (length > 0) {
                protocol.take(rest.slice(0, length));
            } else if (!astray) {
                protocol.damaged();
            }
            astray = length <= 0;
            held.position(held.position() + Math.max(1, length));
        }
        if (held.position() == 0) {
            held.position(held.limit()).limit(CAPACITY);
        } else {
            held.compact();
        }
    }

    /**
     * A frame that was cut short is filled up by the next, and an 8-bit sum then still fits one time in 256. Such a
     * frame gives itself away: a sound one begins inside it, and none right after it.
     */
    private int unlessCut(ByteBuffer bytes, int length, boolean last) {
        for (int at = 1; at < length - 1; at++) {
            int inner = protocol.seemsToBegin(bytes, at)
                    ? protocol.measure(bytes.slice(at, bytes.limit() - at))
                    : Protocol.NO_FRAME;
            boolean seesPast = bytes.limit() >= length + 2;
            if (!last && (inner == Protocol.INCOMPLETE || (inner > 0 && !seesPast))) {
                return Protocol.INCOMPLETE;
            }
            if (inner > 0 && !(seesPast && protocol.seemsToBegin(bytes, length))) {
                return Protocol.NO_FRAME;
            }
        }
        return length;
    }
}
