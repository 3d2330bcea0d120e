package org.sinew.engine.internal.data;

import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;
import org.sinew.api.format.Relay;

/** A file whose activities have other names. */
public record RelabelledFile(DataFile file, UnaryOperator<String> naming) implements DataFile {
    @Override
    public String name() {
        return file.name();
    }

    @Override
    public List<Sensor> sensors() throws IOException {
        return file.sensors();
    }

    @Override
    public List<String> assumptions() throws IOException {
        return file.assumptions();
    }

    @Override
    public void read(Feed feed) throws IOException {
        file.read(new Relay(feed) {
            @Override
            public void begin(Recording recording) {
                super.begin(recording);
                String blank = naming.apply(UNLABELLED);
                if (!blank.equals(UNLABELLED)) {
                    super.label(recording.origin(), blank);
                }
            }

            @Override
            public void label(long time, String activity) {
                super.label(time, naming.apply(activity));
            }
        });
    }
}
