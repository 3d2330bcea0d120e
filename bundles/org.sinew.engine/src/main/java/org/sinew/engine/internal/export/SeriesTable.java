package org.sinew.engine.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.Recording;
import org.sinew.engine.internal.component.Names;

/** Samples as a .ts file, with a series for each bout of one label. It has no place for times or subjects. */
final class SeriesTable implements RowWriter {
    private static final int MOST_CHARACTERS = 15 << 20;

    private final List<Sensor> sensors;
    private final OutputStream out;
    private final Consumer<String> warnings;
    private final Spool spool = new Spool();
    private final List<StringBuilder> dimensions;
    private final Set<String> classes = new TreeSet<>(Names.NATURAL);
    private final Set<Integer> lengths = new HashSet<>();
    private @Nullable Recording recording;
    private String label = "";
    private int length;
    private boolean missing;

    SeriesTable(List<Sensor> sensors, OutputStream out, Consumer<String> warnings) throws IOException {
        this.sensors = sensors;
        this.out = out;
        this.warnings = warnings;
        dimensions = SampleTable.titles(sensors).stream()
                .map(title -> new StringBuilder())
                .toList();
    }

    @Override
    public void row(Recording own, long time, String activity, double[] values) {
        if (!own.equals(recording) || !activity.equals(label)) {
            endSeries();
            recording = own;
            label = activity;
        }
        if (activity.isEmpty()) {
            warnings.accept("a .ts file holds labelled series, so unlabelled time is left out");
            return;
        }
        int size = 0;
        for (int d = 0; d < values.length; d++) {
            missing |= Double.isNaN(values[d]);
            size += dimensions
                    .get(d)
                    .append(length == 0 ? "" : ",")
                    .append(Sheet.number(values[d], "?"))
                    .length();
        }
        length++;
        if (size > MOST_CHARACTERS) {
            endSeries();
        }
    }

    private void endSeries() {
        if (length > 0) {
            // The header lists the classes with spaces between them.
            String name = label.replaceAll("[\\s:,]+", "_");
            classes.add(name);
            lengths.add(length);
            try {
                spool.writer()
                        .append(String.join(":", dimensions))
                        .append(':')
                        .append(name)
                        .append('\n');
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        dimensions.forEach(dimension -> dimension.setLength(0));
        length = 0;
    }

    @Override
    public void finish() throws IOException {
        endSeries();
        if (classes.isEmpty()) {
            throw new BadInputException("a .ts file holds labelled series, but the data has no labels; write CSV");
        }
        spool.copy(
                "# Dimensions: "
                        + String.join(", ", SampleTable.titles(sensors)).replaceAll("\\R", " ")
                        + "\n# Rate: " + Sheet.number(sensors.get(0).rateHz(), "") + " Hz"
                        + "\n@problemName sinew\n@timeStamps false\n@missing " + missing
                        + "\n@univariate " + (dimensions.size() == 1) + "\n@dimensions " + dimensions.size()
                        + "\n@equalLength " + (lengths.size() == 1)
                        + (lengths.size() == 1
                                ? "\n@seriesLength " + lengths.iterator().next()
                                : "")
                        + "\n@classLabel true " + String.join(" ", classes) + "\n@data\n",
                out);
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
