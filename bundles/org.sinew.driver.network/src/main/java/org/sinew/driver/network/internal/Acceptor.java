package org.sinew.driver.network.internal;

import java.io.Closeable;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.sinew.api.BadInputException;

/** Serves each client of a server socket on a thread of its own. Closing it disconnects them all. */
public final class Acceptor implements Closeable {
    private final ServerSocket server;
    private final int mostClients;
    private final WhenFull whenFull;
    private final Consumer<String> complaints;
    private final Deque<Socket> clients = new ArrayDeque<>();

    /** Who gives way when there are too many clients. */
    public enum WhenFull {
        REFUSE_NEWEST,
        /** For short exchanges, where the oldest client is one that is stuck. */
        DROP_OLDEST
    }

    /** The conversation with one client, whose socket is closed afterwards. */
    @FunctionalInterface
    public interface Service {
        void serve(Socket client) throws IOException, InterruptedException;
    }

    public Acceptor(ServerSocket server, int mostClients, WhenFull whenFull, Consumer<String> complaints) {
        this.server = server;
        this.mostClients = mostClients;
        this.whenFull = whenFull;
        this.complaints = complaints;
    }

    public int port() {
        return server.getLocalPort();
    }

    /** Accepts clients until it is closed, which ends it with an exception. */
    public void run(Service service) throws IOException {
        while (true) {
            Socket client = server.accept();
            if (admit(client)) {
                Thread thread = new Thread(() -> serve(client, service), "sinew-client-" + peer(client));
                thread.setDaemon(true);
                thread.start();
            }
        }
    }

    public static Endpoint peer(Socket client) {
        return Endpoint.of(client.getInetAddress(), client.getPort());
    }

    private boolean admit(Socket client) throws IOException {
        Socket loser;
        synchronized (clients) {
            if (server.isClosed()) {
                client.close();
                return false;
            }
            clients.add(client);
            if (clients.size() <= mostClients) {
                return true;
            }
            loser = whenFull == WhenFull.REFUSE_NEWEST ? clients.removeLast() : clients.removeFirst();
        }
        complaints.accept("turned a client away, since there are " + mostClients + " already");
        loser.close();
        return whenFull == WhenFull.DROP_OLDEST;
    }

    private void serve(Socket client, Service service) {
        try (client) {
            try {
                client.setTcpNoDelay(true);
                client.setKeepAlive(true);
                service.serve(client);
            } finally {
                synchronized (clients) {
                    clients.remove(client);
                }
            }
        } catch (IOException e) {
            // A client that leaves is no fault of the server's.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException e) {
            complaints.accept(peer(client) + ": " + (e instanceof BadInputException ? e.getMessage() : e));
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
        synchronized (clients) {
            for (Socket client : clients) {
                client.close();
            }
        }
    }
}
