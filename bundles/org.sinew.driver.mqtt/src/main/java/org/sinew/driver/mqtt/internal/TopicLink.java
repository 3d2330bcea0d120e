package org.sinew.driver.mqtt.internal;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sinew.api.data.Channel;
import org.sinew.api.format.Feed;
import org.sinew.api.live.Device;
import org.sinew.api.live.Inlet;
import org.sinew.api.live.Link;

/** The branch of one topic, which gives its name to a sensor that has none. */
record TopicLink(Link link, String name) implements Link {
    /** The levels of a topic that a filter's wildcards stand for, joined by hyphens. */
    static String nameOf(String topic, String filter) {
        String[] levels = topic.split("/", -1);
        // A shared subscription's filter has two levels that the topic lacks.
        String[] wanted = filter.replaceFirst("^\\$share/[^/]+/", "").split("/", -1);
        return IntStream.range(0, levels.length)
                .filter(i ->
                        !levels[i].isEmpty() && (i >= wanted.length || wanted[i].equals("+") || wanted[i].equals("#")))
                .mapToObj(i -> levels[i])
                .collect(Collectors.joining("-"));
    }

    @Override
    public Inlet open(Device device) {
        List<Channel> nameless = device.sensors().size() == 1 ? device.sensors().get("") : null;
        return link.open(
                nameless == null ? device : new Device(Map.of(name, nameless), device.clock(), device.rateHz()));
    }

    @Override
    public Link branch() {
        return new TopicLink(link.branch(), name);
    }

    @Override
    public Feed feed() {
        return link.feed();
    }

    @Override
    public void label(String activity) {
        link.label(activity);
    }

    @Override
    public void skipped(String reason) {
        link.skipped(reason);
    }

    @Override
    public void waiting(String reason) {
        link.waiting(reason);
    }

    /** One topic has no say in whether the subscription is restarted. */
    @Override
    public void restartAfterSilence(Duration silence) {}

    @Override
    public void dropWhenBehind() {
        link.dropWhenBehind();
    }

    @Override
    public <T extends AutoCloseable> T closing(T resource) {
        return link.closing(resource);
    }

    @Override
    public boolean isOpen() {
        return link.isOpen();
    }

    @Override
    public void close() {
        link.close();
    }
}
