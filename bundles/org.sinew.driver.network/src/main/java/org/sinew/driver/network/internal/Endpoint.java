package org.sinew.driver.network.internal;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sinew.api.BadInputException;
import org.sinew.api.live.Link;

/** The host and port of an address. The host is empty for a listener on loopback. */
public record Endpoint(String host, int port) {
    /** {@link URI} finds no host in {@code //:7000} or in a name with an underscore. */
    private static final Pattern FORM = Pattern.compile("//(?:\\[([^\\]]+)\\]|([^:/@\\[\\]\\s]*)):(\\d{1,5})/?");

    private static final int HIGHEST_PORT = 65_535;
    private static final int BACKLOG = 512;

    /** Where to listen: on loopback unless a host is named, and on any free port for port 0. */
    public static Endpoint local(URI address) {
        Endpoint endpoint = parse(address);
        if (endpoint == null) {
            String scheme = address.getScheme();
            throw new BadInputException("the address must give a port to listen on, as in " + scheme
                    + "://:7000 for this computer or " + scheme + "://0.0.0.0:7000 for the network");
        }
        return endpoint;
    }

    /** Where to connect or send to; {@code example} is a host and port for the error message. */
    public static Endpoint remote(URI address, String example) {
        Endpoint endpoint = parse(address);
        if (endpoint == null || endpoint.host.isEmpty() || endpoint.port == 0) {
            throw new BadInputException(
                    "the address must be a host and a port, as in " + address.getScheme() + "://" + example);
        }
        return endpoint;
    }

    private static @Nullable Endpoint parse(URI address) {
        Matcher form = FORM.matcher(address.getSchemeSpecificPart());
        if (!form.matches() || Integer.parseInt(form.group(3)) > HIGHEST_PORT) {
            return null;
        }
        return new Endpoint(form.group(1) != null ? form.group(1) : form.group(2), Integer.parseInt(form.group(3)));
    }

    public static Endpoint of(InetAddress address, int port) {
        return new Endpoint(address.getHostAddress(), port);
    }

    /** The host's first address. */
    public InetSocketAddress resolve() throws IOException {
        return new InetSocketAddress(addresses()[0], port);
    }

    private InetAddress[] addresses() throws IOException {
        try {
            return InetAddress.getAllByName(host.isEmpty() ? "127.0.0.1" : host);
        } catch (UnknownHostException e) {
            throw new IOException("there is no host called " + host, e);
        }
    }

    /**
     * Tries each of the host's addresses, directly and not through a proxy.
     *
     * @param beforeConnecting gets each socket, so that another thread can close it
     */
    public Socket connect(Duration timeout, Consumer<Socket> beforeConnecting) throws IOException {
        IOException failure = new IOException("the host has no address");
        for (InetAddress address : addresses()) {
            Socket socket = new Socket(Proxy.NO_PROXY);
            beforeConnecting.accept(socket);
            try {
                socket.connect(new InetSocketAddress(address, port), (int) timeout.toMillis());
                socket.setTcpNoDelay(true);
                socket.setKeepAlive(true);
                return socket;
            } catch (IOException e) {
                socket.close();
                failure = e;
            }
        }
        throw new IOException("cannot connect to " + this + ": " + reason(failure), failure);
    }

    public ServerSocket listen() throws IOException {
        InetAddress address = resolve().getAddress();
        try {
            return new ServerSocket(port, BACKLOG, address);
        } catch (IOException e) {
            throw cannotListen(e);
        }
    }

    public DatagramSocket listenForDatagrams() throws IOException {
        InetSocketAddress address = resolve();
        if (address.getAddress().isMulticastAddress()) {
            throw new BadInputException(
                    "Sinew does not join multicast groups; have the sender use this computer's address");
        }
        try {
            return new DatagramSocket(address);
        } catch (IOException e) {
            throw cannotListen(e);
        }
    }

    /** Tells a link that its driver now listens here, on the port that it got, and that silence is no fault. */
    public void announce(Link link, int boundPort) {
        link.restartAfterSilence(Duration.ZERO);
        link.waiting(listening(boundPort));
    }

    public String listening(int boundPort) {
        return "listening on " + new Endpoint(host, boundPort);
    }

    private IOException cannotListen(IOException cause) {
        return new IOException("cannot listen on " + this + ": " + reason(cause), cause);
    }

    /** The system's message, fit to follow a colon. */
    public static String reason(IOException failure) {
        String message = failure.getMessage();
        return message == null ? "the connection failed" : message.toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return (host.isEmpty() ? "127.0.0.1" : host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
}
