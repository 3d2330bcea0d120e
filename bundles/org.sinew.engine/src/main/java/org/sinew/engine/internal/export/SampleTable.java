package org.sinew.engine.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.Recording;
import org.sinew.engine.FileForm;

/** Samples in the plain layout of a table. */
final class SampleTable implements RowWriter {
    private final Sheet sheet;
    private final boolean named;

    /** With {@code named} if a column is to tell recordings apart. */
    SampleTable(FileForm form, List<Sensor> sensors, boolean named, OutputStream out) throws IOException {
        this.named = named;
        List<Sheet.Column> columns = new ArrayList<>(List.of(new Sheet.Column("time (s)", false)));
        Stream.of("recording", "subject", "label")
                .skip(named ? 0 : 1)
                .forEach(name -> columns.add(new Sheet.Column(name, true)));
        titles(sensors).forEach(title -> columns.add(new Sheet.Column(title, false)));
        sheet = new Sheet(form, columns, out);
    }

    static List<String> titles(List<Sensor> sensors) {
        return sensors.stream()
                .flatMap(sensor -> sensor.channels().stream()
                        .map(channel -> sensor.name() + "_" + channel.name()
                                + (channel.unit().isEmpty() ? "" : " (" + channel.unit() + ")")))
                .toList();
    }

    @Override
    public void row(Recording recording, long time, String label, double[] values) {
        sheet.time(time);
        if (named) {
            sheet.text(recording.name());
        }
        sheet.text(recording.subject()).text(label).numbers(values);
    }

    @Override
    public void finish() throws IOException {
        sheet.finish();
    }

    @Override
    public void close() throws IOException {
        sheet.close();
    }
}
