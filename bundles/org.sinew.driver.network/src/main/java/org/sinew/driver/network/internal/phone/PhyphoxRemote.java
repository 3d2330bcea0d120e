package org.sinew.driver.network.internal.phone;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.sinew.driver.network.internal.Endpoint;

/** Asks a phone's phyphox, and only that: it follows no redirect and uses no proxy. */
final class PhyphoxRemote implements Closeable {
    private final Endpoint phone;
    private final int timeoutMs;
    private volatile @Nullable HttpURLConnection current;

    PhyphoxRemote(Endpoint phone, Duration timeout) {
        this.phone = phone;
        timeoutMs = (int) timeout.toMillis();
    }

    Json get(String pathAndQuery) throws IOException {
        byte[] reply;
        try {
            reply = fetch(pathAndQuery);
        } catch (SocketException | SocketTimeoutException | UnknownHostException e) {
            throw new IOException(
                    "cannot reach phyphox at " + phone + " ("
                            + (e instanceof UnknownHostException ? "no such host" : Endpoint.reason(e))
                            + "); is 'Allow remote access' on?",
                    e);
        }
        return Json.parse(reply).orElseThrow(() -> new IOException(phone + " does not answer as phyphox does"));
    }

    private byte[] fetch(String pathAndQuery) throws IOException {
        HttpURLConnection connection = (HttpURLConnection)
                URI.create("http://" + phone + pathAndQuery).toURL().openConnection(Proxy.NO_PROXY);
        current = connection;
        connection.setInstanceFollowRedirects(false);
        connection.setUseCaches(false);
        connection.setConnectTimeout(timeoutMs);
        connection.setReadTimeout(timeoutMs);
        if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
            throw new IOException(phone + " answered with HTTP status " + connection.getResponseCode());
        }
        try (InputStream in = connection.getInputStream()) {
            byte[] reply = in.readNBytes(Json.LARGEST + 1);
            if (reply.length > Json.LARGEST) {
                throw new IOException("phyphox's reply is larger than 4 MiB");
            }
            return reply;
        }
    }

    @Override
    public void close() {
        HttpURLConnection connection = current;
        if (connection != null) {
            connection.disconnect();
        }
    }
}
