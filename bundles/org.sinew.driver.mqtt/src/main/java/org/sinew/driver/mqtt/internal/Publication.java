package org.sinew.driver.mqtt.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sinew.api.Context;
import org.sinew.api.live.Encoding;
import org.sinew.api.live.Outlet;
import org.sinew.api.live.Output;

/** Publishes each output as a message, or as several of whole lines if it is large. */
final class Publication implements Outlet {
    /** Below the 128 KiB at which some hosted brokers stop. */
    static final int USUAL_SIZE = 64 * 1024;

    private final Connection connection;
    private final MqttSink.Parameters given;
    private @Nullable Encoding encoding;
    private long started;

    private Publication(Connection connection, MqttSink.Parameters given) {
        this.connection = connection;
        this.given = given;
    }

    static Publication open(URI address, boolean secure, Context context) throws IOException {
        MqttSink.Parameters given = context.parameters(MqttSink.Parameters.class);
        Connection connection =
                new Connection(Broker.of(address, secure, given.user(), given.password()), false, given.timeout());
        try {
            connection.open(() -> {});
            return new Publication(connection, given);
        } catch (IOException | RuntimeException e) {
            connection.close();
            throw e;
        } catch (InterruptedException e) {
            connection.close();
            throw interrupted();
        }
    }

    @Override
    public void write(Output output) throws IOException {
        if (encoding == null
                || (!given.repeat().isZero()
                        && System.nanoTime() - started >= given.repeat().toNanos())) {
            encoding = given.encoder().component().start(given.encoder().context());
            started = System.nanoTime();
        }
        ByteArrayOutputStream encoded = new ByteArrayOutputStream();
        encoding.encode(output, encoded);
        byte[] bytes = encoded.toByteArray();
        try {
            for (int from = 0; from < bytes.length; ) {
                int to = endOfMessage(bytes, from);
                connection.publish(Arrays.copyOfRange(bytes, from, to));
                from = to;
            }
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    /** After the last line that fits, or after the first if none does. */
    private static int endOfMessage(byte[] bytes, int from) {
        int end = from;
        for (int i = from; i < bytes.length && (end == from || i < from + USUAL_SIZE); i++) {
            if (bytes[i] == '\n' || i == bytes.length - 1) {
                end = i + 1;
            }
        }
        return end;
    }

    private static InterruptedIOException interrupted() {
        Thread.currentThread().interrupt();
        return new InterruptedIOException("stopped");
    }

    /** Nothing is held back. */
    @Override
    public void flush() {}

    @Override
    public void close() throws IOException {
        connection.close();
    }
}
