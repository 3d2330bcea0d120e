package org.sinew.experiments.internal.displacement;

import java.util.List;
import java.util.Map;
import org.sinew.api.data.Block;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;

/**
 * The acceleration during one exercise, in memory, as a recording of its own.
 *
 * @param activity the paper's number for the label
 */
record Bout(Recording recording, Placement placement, int activity, String label, Map<Sensor, Block> signals)
        implements DataFile {
    @Override
    public String name() {
        return recording.name();
    }

    @Override
    public List<Sensor> sensors() {
        return List.copyOf(signals.keySet());
    }

    @Override
    public void read(Feed feed) {
        feed.begin(recording);
        signals.keySet().forEach(feed::open);
        feed.label(recording.origin(), label);
        signals.forEach((sensor, block) -> feed.samples(sensor.name(), block));
        feed.end();
    }
}
