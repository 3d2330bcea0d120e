package org.sinew.experiments.internal.sync;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sinew.api.data.Block;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;
import org.sinew.engine.DataSet;

/** A recording in memory: each sensor with all its samples. */
record Take(String name, Map<Sensor, List<Block>> blocks) implements DataFile {
    /** The recordings of a data set that have several sensors. If each has one, they are taken to be of one time. */
    static List<Take> all(DataSet data) throws IOException {
        List<Take> takes = new ArrayList<>();
        Map<String, List<Block>> open = new HashMap<>();
        data.read(new Feed() {
            @Override
            public void begin(Recording recording) {
                takes.add(new Take(recording.name(), new LinkedHashMap<>()));
            }

            @Override
            public void open(Sensor sensor) {
                open.put(
                        sensor.name(),
                        takes.get(takes.size() - 1).blocks.computeIfAbsent(sensor, none -> new ArrayList<>()));
            }

            @Override
            public void samples(String sensor, Block block) {
                if (block.size() > 0) {
                    requireNonNull(open.get(sensor)).add(block);
                }
            }

            @Override
            public void close(String sensor) {}

            @Override
            public void label(long time, String activity) {}

            @Override
            public void end() {
                takes.get(takes.size() - 1).blocks.values().removeIf(List::isEmpty);
            }
        });
        if (takes.stream().allMatch(take -> take.blocks.size() == 1)) {
            Map<Sensor, List<Block>> together = new LinkedHashMap<>();
            takes.forEach(take -> take.blocks.forEach(
                    (sensor, own) -> together.put(new Sensor(take.name, sensor.channels(), sensor.rateHz()), own)));
            takes.clear();
            takes.add(new Take(data.name(), together));
        }
        takes.removeIf(take -> take.blocks.size() < 2);
        return takes;
    }

    long start() {
        return blocks.values().stream()
                .mapToLong(own -> own.get(0).times()[0])
                .min()
                .orElseThrow();
    }

    long end() {
        return blocks.values().stream()
                .map(own -> own.get(own.size() - 1))
                .mapToLong(last -> last.times()[last.size() - 1])
                .max()
                .orElseThrow();
    }

    @Override
    public List<Sensor> sensors() {
        return List.copyOf(blocks.keySet());
    }

    @Override
    public void read(Feed feed) {
        feed.begin(new Recording(name, "", start()));
        blocks.keySet().forEach(feed::open);
        blocks.forEach((sensor, own) -> own.forEach(block -> feed.samples(sensor.name(), block)));
        feed.end();
    }
}
