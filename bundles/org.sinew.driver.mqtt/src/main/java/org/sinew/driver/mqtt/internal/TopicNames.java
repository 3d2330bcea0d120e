package org.sinew.driver.mqtt.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sinew.api.data.Channel;
import org.sinew.api.live.Device;

/** Names the sensors that have no name after their topics. */
final class TopicNames {
    private TopicNames() {}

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

    static Device named(Device device, String name) {
        List<Channel> nameless = device.sensors().size() == 1 ? device.sensors().get("") : null;
        return nameless == null ? device : new Device(Map.of(name, nameless), device.clock(), device.rateHz());
    }
}
