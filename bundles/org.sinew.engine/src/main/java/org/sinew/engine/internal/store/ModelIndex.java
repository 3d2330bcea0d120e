package org.sinew.engine.internal.store;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sinew.api.State;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Sensor;
import org.sinew.engine.Provenance;
import org.sinew.engine.internal.plan.Key;
import org.sinew.engine.internal.plan.Learned;
import org.sinew.model.Chain;
import org.sinew.model.Node;

/**
 * The entry {@code model.json}. The names of these records' components are the file format, which is why they do not
 * reuse the API's records.
 *
 * @param states the state of entry {@code n} is in {@code states/n}
 */
public record ModelIndex(
        int version, List<String> classes, List<SensorEntry> sensors, List<StateEntry> states, TrainingEntry training) {
    public record SensorEntry(String name, String placement, double rateHz, List<ChannelEntry> channels) {}

    public record ChannelEntry(String quantity, String axis, String unit) {}

    public record StateEntry(String node, String lane) {}

    public record TrainingEntry(
            String sinewVersion,
            String data,
            String format,
            int recordings,
            List<String> subjects,
            int windows,
            long seed) {}

    static ModelIndex of(int version, Trained model) {
        Provenance from = model.provenance();
        return new ModelIndex(
                version,
                model.classes(),
                model.sensors().stream().map(ModelIndex::entry).toList(),
                model.learned().states().keySet().stream()
                        .map(key -> new StateEntry(key.node(), key.lane()))
                        .toList(),
                new TrainingEntry(
                        from.sinewVersion(),
                        from.data(),
                        from.format(),
                        from.recordings(),
                        from.subjects(),
                        from.windows(),
                        from.seed()));
    }

    private static SensorEntry entry(Sensor sensor) {
        return new SensorEntry(
                sensor.name(),
                sensor.placement(),
                sensor.rateHz(),
                sensor.channels().stream()
                        .map(c -> new ChannelEntry(c.quantity(), c.axis(), c.unit()))
                        .toList());
    }

    /** Throws an unchecked exception if a part is absent or impossible. */
    Trained toModel(Chain chain, List<State> read) {
        Map<Key, State> byKey = new LinkedHashMap<>();
        for (int s = 0; s < states.size(); s++) {
            byKey.put(
                    new Key(
                            requireNonNull(states.get(s).node()),
                            requireNonNull(states.get(s).lane())),
                    read.get(s));
        }
        return new Trained(
                chain,
                sensors.stream().map(ModelIndex::sensor).toList(),
                List.copyOf(classes),
                new Learned(chain.getNodes().stream().map(Node::getId).collect(Collectors.toSet()), byKey),
                new Provenance(
                        training.sinewVersion(),
                        training.data(),
                        training.format(),
                        training.recordings(),
                        List.copyOf(training.subjects()),
                        training.windows(),
                        training.seed()));
    }

    private static Sensor sensor(SensorEntry entry) {
        List<Channel> channels = entry.channels().stream()
                .map(c -> new Channel(requireNonNull(c.quantity()), requireNonNull(c.axis()), requireNonNull(c.unit())))
                .toList();
        return new Sensor(
                requireNonNull(entry.name()),
                requireNonNull(entry.placement()),
                new Schema.Signal(channels, entry.rateHz()));
    }
}
