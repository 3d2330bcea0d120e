package org.sinew.driver.mqtt.internal;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import javax.net.SocketFactory;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;

/**
 * The socket to a broker. It is made here and lent to Paho, so that closing it ends Paho's threads at any stage, and so
 * that packets can be limited.
 */
final class Wire implements Closeable {
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private volatile boolean closed;

    /** Connects, and gives a factory whose one socket is that connection. */
    SocketFactory connect(Broker broker, Duration timeout, Runnable tooLarge) throws IOException {
        try {
            Socket plain = plain(broker, (int) timeout.toMillis());
            return new Lent(broker.secure() ? secured(plain, broker, (int) timeout.toMillis()) : plain, tooLarge)
                    .factory();
        } catch (UnknownHostException e) {
            throw new IOException("there is no host called " + broker.host(), e);
        } catch (SSLException e) {
            throw new IOException(
                    "cannot make a trusted TLS connection to " + broker
                            + "; its certificate must be for that name, and from an authority that Java trusts",
                    e);
        } catch (IOException e) {
            throw new IOException(
                    "cannot connect to " + broker + ": "
                            + String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT),
                    e);
        }
    }

    private Socket plain(Broker broker, int timeoutMs) throws IOException {
        IOException failure = new IOException("the host has no address");
        for (InetAddress address : InetAddress.getAllByName(broker.host())) {
            Socket socket = new Socket(Proxy.NO_PROXY);
            sockets.add(socket);
            if (closed) {
                close();
            }
            try {
                socket.connect(new InetSocketAddress(address, broker.port()), timeoutMs);
                socket.setTcpNoDelay(true);
                return socket;
            } catch (IOException e) {
                failure = e;
            }
        }
        throw failure;
    }

    private static Socket secured(Socket plain, Broker broker, int timeoutMs) throws IOException {
        SSLSocket socket = (SSLSocket) ((SSLSocketFactory) SSLSocketFactory.getDefault())
                .createSocket(plain, broker.host(), broker.port(), true);
        SSLParameters parameters = socket.getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        socket.setSSLParameters(parameters);
        socket.setSoTimeout(timeoutMs);
        socket.startHandshake();
        socket.setSoTimeout(0);
        return socket;
    }

    /** Closes beneath TLS, where it cannot block. */
    @Override
    public void close() throws IOException {
        closed = true;
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    /** What Paho takes for an unconnected socket. */
    private final class Lent extends Socket {
        private final InputStream in;
        private final OutputStream out;
        private final CountDownLatch spoken = new CountDownLatch(1);

        Lent(Socket connected, Runnable tooLarge) throws IOException {
            super(Proxy.NO_PROXY);
            OutputStream raw = connected.getOutputStream();
            out = new BufferedOutputStream(raw) {
                @Override
                public synchronized void flush() throws IOException {
                    spoken.countDown();
                    super.flush();
                }
            };
            // Paho waits for ever for its receiver to start if that has already failed, so nothing is read until
            // Paho has got as far as sending.
            in = new PacketLimit(new BufferedInputStream(connected.getInputStream()), spoken, tooLarge);
        }

        @Override
        public void connect(SocketAddress ignored, int timeout) {}

        @Override
        public synchronized void setSoTimeout(int timeout) {}

        @Override
        public InputStream getInputStream() {
            return in;
        }

        @Override
        public OutputStream getOutputStream() {
            return out;
        }

        @Override
        public synchronized void close() throws IOException {
            spoken.countDown();
            Wire.this.close();
        }

        SocketFactory factory() {
            return new SocketFactory() {
                @Override
                public Socket createSocket() {
                    return Lent.this;
                }

                @Override
                public Socket createSocket(String host, int port) {
                    return Lent.this;
                }

                @Override
                public Socket createSocket(String host, int port, InetAddress local, int localPort) {
                    return Lent.this;
                }

                @Override
                public Socket createSocket(InetAddress host, int port) {
                    return Lent.this;
                }

                @Override
                public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort) {
                    return Lent.this;
                }
            };
        }
    }
}
