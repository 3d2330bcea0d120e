package org.sinew.driver.network.internal.tcp;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sinew.api.Part;
import org.sinew.api.live.Encoder;
import org.sinew.api.live.Encoding;
import org.sinew.api.live.Outlet;
import org.sinew.api.live.Output;
import org.sinew.driver.network.internal.Acceptor;
import org.sinew.driver.network.internal.Endpoint;

/** The clients of a server sink. Each has its own encoding, backlog and thread, so that none waits for another. */
final class Audience implements Outlet {
    private static final int MOST_BEHIND = 4 << 20;
    private static final Duration FAREWELL = Duration.ofSeconds(1);

    private final Acceptor acceptor;
    private final Part<Encoder> encoder;
    private final Consumer<String> warnings;
    private final List<Client> clients = new CopyOnWriteArrayList<>();
    private final Set<String> lanesTried = new HashSet<>();
    private @Nullable Encoding trial;
    private volatile @Nullable IOException failure;
    private volatile boolean closed;

    Audience(Acceptor acceptor, Part<Encoder> encoder, Consumer<String> warnings) {
        this.acceptor = acceptor;
        this.encoder = encoder;
        this.warnings = warnings;
    }

    void admitClients() {
        try {
            acceptor.run(this::serve);
        } catch (IOException e) {
            failure = e;
        }
    }

    private void serve(Socket socket) throws IOException, InterruptedException {
        Client client = new Client(socket, encoder.component().start(encoder.context()));
        clients.add(client);
        try {
            for (byte[] bytes = client.next(); bytes.length > 0; bytes = client.next()) {
                socket.getOutputStream().write(bytes);
            }
        } finally {
            clients.remove(client);
            client.done.countDown();
        }
    }

    @Override
    public void write(Output output) throws IOException {
        IOException failed = failure;
        if (failed != null) {
            throw new IOException("stopped listening: " + Endpoint.reason(failed), failed);
        }
        // What the format cannot hold is refused now, and not hours later when the first client comes.
        if (lanesTried.add(output.lane())) {
            trial = trial != null ? trial : encoder.component().start(encoder.context());
            trial.encode(output, OutputStream.nullOutputStream());
        }
        for (Client client : clients) {
            if (!client.socket.isClosed() && !client.offer(output)) {
                client.socket.close();
                client.wake();
                warnings.accept("dropped the client at "
                        + client.socket.getInetAddress().getHostAddress() + ", which does not keep up");
            }
        }
    }

    /** Clients' threads send as soon as they can. */
    @Override
    public void flush() {}

    @Override
    public void close() throws IOException {
        closed = true;
        long end = System.nanoTime() + FAREWELL.toNanos();
        try (acceptor) {
            clients.forEach(Client::wake);
            for (Client client : clients) {
                if (!client.done.await(end - System.nanoTime(), TimeUnit.NANOSECONDS)) {
                    break;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private final class Client {
        final Socket socket;
        final CountDownLatch done = new CountDownLatch(1);
        private final Encoding encoding;
        private final ByteArrayOutputStream backlog = new ByteArrayOutputStream();

        Client(Socket socket, Encoding encoding) {
            this.socket = socket;
            this.encoding = encoding;
        }

        /** False if the client is too far behind. */
        synchronized boolean offer(Output output) throws IOException {
            if (backlog.size() > MOST_BEHIND) {
                return false;
            }
            encoding.encode(output, backlog);
            notifyAll();
            return true;
        }

        synchronized void wake() {
            notifyAll();
        }

        /** Waits for bytes to send; there are none at the end. */
        synchronized byte[] next() throws InterruptedException {
            while (backlog.size() == 0 && !closed && !socket.isClosed()) {
                wait();
            }
            byte[] bytes = backlog.toByteArray();
            backlog.reset();
            return bytes;
        }
    }
}
