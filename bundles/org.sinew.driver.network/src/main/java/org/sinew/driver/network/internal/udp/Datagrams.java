package org.sinew.driver.network.internal.udp;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.time.Duration;
import org.sinew.api.BadInputException;
import org.sinew.api.Part;
import org.sinew.api.live.Encoder;
import org.sinew.api.live.Encoding;
import org.sinew.api.live.Outlet;
import org.sinew.api.live.Output;

/** Packs whole lines into datagrams. */
final class Datagrams implements Outlet {
    /** Fits IPv6's least packet size of 1,280 bytes, so it is never fragmented. */
    static final int SAFE_SIZE = 1200;

    private static final int LARGEST = 65_000;

    private final InetSocketAddress target;
    private final Part<Encoder> encoder;
    private final Duration repeat;
    private final DatagramSocket socket;
    private final ByteArrayOutputStream datagram = new ByteArrayOutputStream();
    private Encoding encoding;
    private long started = System.nanoTime();

    Datagrams(InetSocketAddress target, Part<Encoder> encoder, Duration repeat) throws IOException {
        this.target = target;
        this.encoder = encoder;
        this.repeat = repeat;
        encoding = encoder.component().start(encoder.context());
        // Not connected, so that a listener's absence is no error.
        socket = target.getAddress().isLoopbackAddress()
                ? new DatagramSocket(0, target.getAddress())
                : new DatagramSocket();
    }

    @Override
    public void write(Output output) throws IOException {
        if (!repeat.isZero() && System.nanoTime() - started >= repeat.toNanos()) {
            encoding = encoder.component().start(encoder.context());
            started = System.nanoTime();
        }
        ByteArrayOutputStream encoded = new ByteArrayOutputStream();
        encoding.encode(output, encoded);
        byte[] bytes = encoded.toByteArray();
        int from = 0;
        for (int i = 0; i < bytes.length; i++) {
            // An output that fits stays whole, since it may be a binary frame.
            if (i == bytes.length - 1 || (bytes[i] == '\n' && bytes.length > SAFE_SIZE)) {
                add(bytes, from, i + 1 - from);
                from = i + 1;
            }
        }
    }

    private void add(byte[] bytes, int offset, int length) throws IOException {
        if (length > LARGEST) {
            throw new BadInputException("a line of " + length + " bytes does not fit a datagram; send it by tcp");
        }
        if (datagram.size() + length > SAFE_SIZE) {
            flush();
        }
        datagram.write(bytes, offset, length);
    }

    @Override
    public void flush() throws IOException {
        if (datagram.size() > 0) {
            byte[] bytes = datagram.toByteArray();
            datagram.reset();
            socket.send(new DatagramPacket(bytes, bytes.length, target));
        }
    }

    @Override
    public void close() {
        socket.close();
    }
}
