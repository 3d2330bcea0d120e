package org.sinew.driver.mqtt.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.concurrent.CountDownLatch;

/**
 * Passes MQTT packets on, less those that are too large. Paho allocates whatever a packet's header announces, which can
 * be 256 MiB. Dropping is safe, since at quality of service 0 nothing is acknowledged.
 */
final class PacketLimit extends InputStream {
    static final int LARGEST = 4 << 20;

    private final InputStream in;
    private final CountDownLatch start;
    private final Runnable dropped;
    private final ByteBuffer header = ByteBuffer.allocate(5).limit(0);
    private int bodyLeft;

    /** Reads nothing before {@code start} opens. */
    PacketLimit(InputStream in, CountDownLatch start, Runnable dropped) {
        this.in = in;
        this.start = start;
        this.dropped = dropped;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        while (!header.hasRemaining() && bodyLeft == 0) {
            bodyLeft = readHeader();
            if (bodyLeft > LARGEST) {
                dropped.run();
                in.skipNBytes(bodyLeft);
                header.limit(0);
                bodyLeft = 0;
            }
        }
        if (header.hasRemaining()) {
            int count = Math.min(length, header.remaining());
            header.get(bytes, offset, count);
            return count;
        }
        int count = in.read(bytes, offset, Math.min(length, bodyLeft));
        bodyLeft -= Math.max(0, count);
        return count;
    }

    /** A byte for the type, then the length of the rest: seven bits in each of up to four bytes. */
    private int readHeader() throws IOException {
        try {
            start.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
        header.clear().put(next());
        int length = 0;
        for (int shift = 0; header.hasRemaining(); shift += 7) {
            byte digit = next();
            header.put(digit);
            length |= (digit & 0x7F) << shift;
            if (digit >= 0) {
                header.flip();
                return length;
            }
        }
        throw new IOException("the other side does not speak MQTT");
    }

    private byte next() throws IOException {
        int next = in.read();
        if (next < 0) {
            throw new EOFException("the broker closed the connection");
        }
        return (byte) next;
    }
}
