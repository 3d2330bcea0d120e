package org.sinew.driver.mqtt.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.live.Decoding;
import org.sinew.api.live.Link;

/** Decodes each topic of a subscription apart. */
final class Subscription {
    private final Broker broker;
    private final MqttDriver.Parameters given;
    private final Link link;

    /** The longest silent first. */
    private final Map<String, Topic> topics = new LinkedHashMap<>();

    private record Topic(Link branch, Decoding decoding, long heard) {}

    Subscription(URI address, boolean secure, Link link, Context context) {
        given = context.parameters(MqttDriver.Parameters.class);
        broker = Broker.of(address, secure, given.user(), given.password());
        this.link = link;
    }

    void run() throws IOException, InterruptedException {
        Connection connection = link.closing(new Connection(broker, true, given.timeout()));
        connection.open(() -> link.skipped("a message is larger than 4 MiB"));
        connection.subscribe();
        // The keep-alive notices a broker that has gone, so silence is the sensors' own.
        link.restartAfterSilence(Duration.ZERO);
        link.waiting("subscribed to " + broker.topic() + " at " + broker);
        while (link.isOpen()) {
            Optional<Connection.Message> message = connection.next();
            if (message.isPresent()) {
                decode(message.get());
            }
            forgetTheSilent();
        }
    }

    private void decode(Connection.Message message) throws IOException {
        Topic known = topics.remove(message.topic());
        if (known == null && topics.size() >= given.topics()) {
            link.skipped("ignored a new topic, since there are " + given.topics() + " already");
            return;
        }
        Link branch = known != null
                ? known.branch()
                : link.branch()
                        .adjusting(
                                device -> TopicNames.named(device, TopicNames.nameOf(message.topic(), broker.topic())));
        Decoding decoding = known != null
                ? known.decoding()
                : given.decoder()
                        .component()
                        .start(
                                branch,
                                OutputStream.nullOutputStream(),
                                given.decoder().context());
        try {
            decoding.accept(message.payload(), 0, message.payload().length);
            decoding.endOfMessage();
            topics.put(message.topic(), new Topic(branch, decoding, System.nanoTime()));
        } catch (IOException | BadInputException e) {
            link.skipped(message.topic() + ": " + e.getMessage());
            branch.close();
        }
    }

    private void forgetTheSilent() {
        for (Iterator<Topic> oldest = topics.values().iterator(); oldest.hasNext(); ) {
            Topic topic = oldest.next();
            if (given.idle().isZero()
                    || System.nanoTime() - topic.heard() < given.idle().toNanos()) {
                return;
            }
            oldest.remove();
            topic.branch().close();
        }
    }
}
