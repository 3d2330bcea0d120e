package org.sinew.simulator.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.sinew.api.data.Block;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;
import org.sinew.testkit.Blocks;

/** Keeps all that a simulation feeds. */
final class Tape implements Feed {
    final List<Recording> recordings = new ArrayList<>();
    final List<Sensor> sensors = new ArrayList<>();
    final NavigableMap<Long, String> labels = new TreeMap<>();
    private final Map<String, List<Block>> blocks = new HashMap<>();

    Block of(Limb limb) {
        return Blocks.join(blocks.get(limb.id()));
    }

    @Override
    public void begin(Recording recording) {
        recordings.add(recording);
    }

    @Override
    public void open(Sensor sensor) {
        sensors.add(sensor);
    }

    @Override
    public void samples(String sensor, Block block) {
        blocks.computeIfAbsent(sensor, name -> new ArrayList<>()).add(block);
    }

    @Override
    public void close(String sensor) {
        throw new AssertionError("no simulated sensor leaves");
    }

    @Override
    public void label(long time, String activity) {
        labels.put(time, activity);
    }

    @Override
    public void end() {
        assertThat(blocks).hasSameSizeAs(sensors);
    }
}
