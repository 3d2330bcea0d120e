package org.sinew.tests;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.sinew.api.Durations;

/** A sensor on a loopback port. Its clock runs on while it is dead or silent, and its rows repeat. */
final class Transmitter implements AutoCloseable {
    private final String header;
    private final List<String> rows;
    private final long period;
    private final AtomicLong began;
    private final int port;
    private final AtomicLong lastSent = new AtomicLong(-1);
    private volatile ServerSocket server;
    private volatile Socket client;
    private volatile boolean silent;

    /** Transmitters that share {@code began} share a clock, which starts when the first is connected to. */
    Transmitter(String header, List<String> rows, int rateHz, AtomicLong began) throws IOException {
        this.header = header;
        this.rows = rows;
        this.began = began;
        period = 1_000_000_000 / rateHz;
        port = listen(0);
    }

    String address() {
        return "tcp://127.0.0.1:" + port;
    }

    /** The time of the last row that was sent, in seconds. */
    double sentUntil() {
        return lastSent.get() * period / 1e9;
    }

    void silence(boolean on) {
        silent = on;
    }

    void revive() throws IOException {
        listen(port);
    }

    @Override
    public void close() throws IOException {
        server.close();
        if (client != null) {
            client.close();
        }
    }

    private int listen(int wanted) throws IOException {
        ServerSocket socket = new ServerSocket();
        socket.setReuseAddress(true);
        socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), wanted));
        server = socket;
        Thread thread = new Thread(() -> serve(socket));
        thread.setDaemon(true);
        thread.start();
        return socket.getLocalPort();
    }

    private void serve(ServerSocket socket) {
        while (!socket.isClosed()) {
            try (Socket accepted = socket.accept()) {
                client = accepted;
                accepted.setTcpNoDelay(true);
                transmit(accepted.getOutputStream());
            } catch (IOException e) {
                client = null;
            }
        }
    }

    private void transmit(OutputStream out) throws IOException {
        began.compareAndSet(0, System.nanoTime());
        out.write(("time," + header + "\n").getBytes(StandardCharsets.UTF_8));
        for (long n = (System.nanoTime() - began.get()) / period; !client.isClosed(); n++) {
            while (System.nanoTime() - began.get() < n * period) {
                LockSupport.parkNanos(period / 4);
            }
            if (!silent) {
                out.write((Durations.seconds(n * period) + "," + rows.get((int) (n % rows.size())) + "\n")
                        .getBytes(StandardCharsets.UTF_8));
                lastSent.set(n);
            }
        }
    }
}
