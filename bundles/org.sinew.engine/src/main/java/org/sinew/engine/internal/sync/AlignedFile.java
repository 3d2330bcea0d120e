package org.sinew.engine.internal.sync;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.sinew.api.data.Block;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;
import org.sinew.api.format.Relay;
import org.sinew.api.signal.Alignment;
import org.sinew.engine.internal.data.Source;

/**
 * A file with its sensors' times corrected. Labels move only where the whole recording does.
 *
 * @param corrections by recording and sensor
 * @param naming gives recordings their names, before their corrections are looked up
 */
record AlignedFile(DataFile file, Map<String, Map<String, Alignment>> corrections, UnaryOperator<String> naming)
        implements DataFile {
    static Source of(Source data, Map<String, Map<String, Alignment>> corrections) {
        return new Source(
                data.name(),
                data.format(),
                data.files().stream()
                        .<DataFile>map(file -> new AlignedFile(file, corrections, name -> name))
                        .toList(),
                () -> {});
    }

    @Override
    public String name() {
        return naming.apply(file.name());
    }

    @Override
    public List<Sensor> sensors() throws IOException {
        return file.sensors();
    }

    @Override
    public void read(Feed feed) throws IOException {
        file.read(new Relay(feed) {
            private Map<String, Alignment> own = Map.of();
            private Alignment labels = Alignment.SAME;

            @Override
            public void begin(Recording recording) {
                String name = naming.apply(recording.name());
                own = corrections.getOrDefault(name, Map.of());

                boolean together =
                        own.values().stream().map(Alignment::drift).distinct().count() == 1
                                && own.values().stream().noneMatch(one -> one.offset() == 0)
                                && own.size() == count();
                labels = together ? own.values().iterator().next() : Alignment.SAME;
                super.begin(new Recording(name, recording.subject(), labels.apply(recording.origin())));
            }

            @Override
            public void samples(String sensor, Block block) {
                super.samples(sensor, own.getOrDefault(sensor, Alignment.SAME).apply(block));
            }

            @Override
            public void label(long time, String activity) {
                super.label(labels.apply(time), activity);
            }
        });
    }

    private int count() {
        try {
            return file.sensors().size();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
