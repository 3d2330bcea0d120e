package org.sinew.driver.mqtt.internal;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.paho.client.mqttv3.IMqttActionListener;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.MqttTopic;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;
import org.sinew.api.BadInputException;

/**
 * One clean session with a broker, at quality of service 0. It never reconnects. Its calls block but, unlike Paho's
 * own, end on an interrupt. Any thread may close it.
 */
final class Connection implements Closeable {
    private static final int KEEP_ALIVE_SECONDS = 15;
    private static final int QUEUE = 8;
    private static final long TICK_MS = 100;
    private static final long FAREWELL_MS = 300;

    private final Broker broker;
    private final Duration timeout;
    private final Wire wire = new Wire();
    private final BlockingQueue<Message> inbox = new ArrayBlockingQueue<>(QUEUE);
    private volatile @Nullable MqttAsyncClient client;
    private volatile boolean ended;

    record Message(String topic, byte[] payload) {}

    @FunctionalInterface
    private interface Action {
        void start(IMqttActionListener listener) throws MqttException;
    }

    Connection(Broker broker, boolean subscribing, Duration timeout) {
        this.broker = broker;
        this.timeout = timeout;
        try {
            MqttTopic.validate(broker.topic(), subscribing);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "'" + broker.topic() + "' is not a topic"
                            + (subscribing
                                    ? "; + stands for one whole level, and # only for the last"
                                    : " to publish to, which has no + or #"),
                    e);
        }
    }

    /** With what to do when a message is dropped for its size. */
    void open(Runnable tooLarge) throws IOException, InterruptedException {
        MqttConnectOptions options = new MqttConnectOptions();
        options.setSocketFactory(wire.connect(broker, timeout, tooLarge));
        options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
        options.setCleanSession(true);
        options.setAutomaticReconnect(false);
        options.setKeepAliveInterval(KEEP_ALIVE_SECONDS);
        if (!broker.user().isEmpty()) {
            options.setUserName(broker.user());
        }
        if (!broker.password().isEmpty()) {
            options.setPassword(broker.password().toCharArray());
        }
        await(listener -> {
            // The wire ignores this address. Brokers need accept only ids of up to 23 letters and digits.
            String id = "sinew" + HexFormat.of().toHexDigits(UUID.randomUUID().getLeastSignificantBits());
            MqttAsyncClient made = new MqttAsyncClient("tcp://127.0.0.1:" + broker.port(), id, new MemoryPersistence());
            client = made;
            made.setCallback(new Listener());
            made.connect(options, null, listener);
        });
    }

    void subscribe() throws IOException, InterruptedException {
        IMqttToken granted = await(listener -> requireNonNull(client).subscribe(broker.topic(), 0, null, listener));
        if (granted.getGrantedQos()[0] == MqttException.REASON_CODE_SUBSCRIBE_FAILED) {
            throw new BadInputException("the broker does not allow subscribing to " + broker.topic());
        }
    }

    /** The next message; empty if there was none for a moment. */
    Optional<Message> next() throws IOException, InterruptedException {
        Message message = inbox.poll(TICK_MS, TimeUnit.MILLISECONDS);
        if (message == null && ended) {
            throw lost(null);
        }
        return Optional.ofNullable(message);
    }

    /** Returns once the message is on its way, so that messages never pile up. */
    void publish(byte[] payload) throws IOException, InterruptedException {
        await(listener -> requireNonNull(client).publish(broker.topic(), payload, 0, false, null, listener));
    }

    private IMqttToken await(Action action) throws IOException, InterruptedException {
        CompletableFuture<IMqttToken> done = new CompletableFuture<>();
        try {
            action.start(new IMqttActionListener() {
                @Override
                public void onSuccess(IMqttToken token) {
                    done.complete(token);
                }

                @Override
                public void onFailure(IMqttToken token, Throwable cause) {
                    done.completeExceptionally(cause);
                }
            });
            return done.get(timeout.toNanos(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            throw new IOException("the broker at " + broker + " does not answer", e);
        } catch (MqttException e) {
            throw lost(e);
        } catch (ExecutionException e) {
            int reason = e.getCause() instanceof MqttException refusal ? refusal.getReasonCode() : 0;
            if (reason == MqttException.REASON_CODE_FAILED_AUTHENTICATION
                    || reason == MqttException.REASON_CODE_NOT_AUTHORIZED) {
                throw new BadInputException(
                        "the broker at " + broker
                                + (broker.user().isEmpty()
                                        ? " wants a user and a password"
                                        : " refused the user or the password"),
                        e);
            }
            throw lost(e);
        }
    }

    private IOException lost(@Nullable Exception cause) {
        return new IOException("the connection to the broker at " + broker + " has ended", cause);
    }

    /** Paho's threads end when the wire closes. Its own close() refuses while they run, and only drops references. */
    @Override
    public void close() throws IOException {
        ended = true;
        inbox.clear();
        try (wire) {
            MqttAsyncClient made = client;
            if (made != null && made.isConnected()) {
                made.disconnect(0).waitForCompletion(FAREWELL_MS);
            }
        } catch (MqttException e) {
            // The broker goes without a farewell.
        }
    }

    private final class Listener implements MqttCallback {
        @Override
        public void messageArrived(String topic, MqttMessage message) throws InterruptedException {
            boolean taken = false;
            while (!taken && !ended) {
                taken = inbox.offer(new Message(topic, message.getPayload()), TICK_MS, TimeUnit.MILLISECONDS);
            }
        }

        @Override
        public void connectionLost(Throwable cause) {
            ended = true;
        }

        @Override
        public void deliveryComplete(IMqttDeliveryToken token) {}
    }
}
