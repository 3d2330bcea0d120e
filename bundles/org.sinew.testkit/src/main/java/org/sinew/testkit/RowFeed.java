package org.sinew.testkit;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.sinew.api.data.Block;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;
import org.sinew.api.live.Device;
import org.sinew.api.live.DeviceClock;
import org.sinew.api.live.Inlet;
import org.sinew.api.live.Link;

/** Hands a feed's blocks to a link as rows, so that a test sees every driver's samples in one form. */
final class RowFeed implements Feed {
    private final Link link;
    private final Map<String, Inlet> inlets = new HashMap<>();

    RowFeed(Link link) {
        this.link = link;
    }

    @Override
    public void begin(Recording recording) {}

    @Override
    public void open(Sensor sensor) {
        inlets.put(
                sensor.name(),
                link.open(new Device(
                        Map.of(sensor.name(), sensor.channels()),
                        DeviceClock.NANOSECONDS,
                        OptionalDouble.of(sensor.rateHz()))));
    }

    @Override
    public void samples(String sensor, Block block) {
        Inlet inlet = requireNonNull(inlets.get(sensor), "the sensor is not open");
        for (int i = 0; i < block.size(); i++) {
            int sample = i;
            inlet.add(
                    block.times()[i],
                    Stream.of(block.channels())
                            .mapToDouble(channel -> channel[sample])
                            .toArray());
        }
    }

    @Override
    public void close(String sensor) {
        requireNonNull(inlets.remove(sensor), "the sensor is not open").close();
    }

    @Override
    public void label(long time, String activity) {
        link.label(activity);
    }

    @Override
    public void end() {
        List.copyOf(inlets.keySet()).forEach(this::close);
    }
}
