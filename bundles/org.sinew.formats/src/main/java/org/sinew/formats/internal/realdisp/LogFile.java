package org.sinew.formats.internal.realdisp;

import java.io.IOException;
import java.util.List;
import org.sinew.api.Context;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.formats.internal.text.Lines;
import org.sinew.formats.internal.text.Rows;
import org.sinew.formats.internal.text.TextFile;

/** One run of one subject. */
record LogFile(TextFile file, int subject, Context context) implements DataFile {
    @Override
    public String name() {
        return file.name();
    }

    @Override
    public List<Sensor> sensors() {
        return Columns.SENSORS;
    }

    @Override
    public void read(Feed feed) throws IOException {
        Rows.Shape shape = Rows.Shape.of(file, Columns.NAMES, "a REALDISP log");

        try (Lines lines = file.open()) {
            new LogReading(this, new Rows(file, lines, shape), feed).read(() -> feed.progress(lines.progress()));
        }
    }
}
