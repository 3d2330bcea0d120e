package org.sinew.formats.internal.utdmhad;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Sensor;
import org.sinew.api.data.Units;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;
import org.sinew.formats.internal.Folders;
import org.sinew.formats.internal.table.Hints;
import org.sinew.formats.internal.table.TableFile;
import org.sinew.formats.internal.text.TextFile;

/** One of a trial's two files, read as any table is, with its columns found by name. */
final class Table {
    /** A trial has some 200. */
    private static final int MOST_ROWS = 100_000;

    private final Path path;
    private final Context context;

    /** A column of the file. */
    record Column(String sensor, Channel channel) {
        String name() {
            return sensor + "_" + channel.name();
        }
    }

    Table(Path path, Context context) {
        this.path = path;
        this.context = context;
    }

    /** The values of each of these columns, in its unit. */
    double[][] read(List<Column> wanted) throws IOException {
        Cells cells = new Cells();
        UtdMhadFormat.Parameters given = context.parameters(UtdMhadFormat.Parameters.class);
        Hints hints = Hints.of(Map.of(
                "rate", String.valueOf(Trial.IMU_RATE),
                "separator", given.separator().name(),
                "decimal", given.decimal().name(),
                "encoding", given.encoding()));
        given.headerLine().ifPresent(line -> hints.set("header-line", String.valueOf(line)));
        new TableFile(new TextFile(Folders.name(path), path, Optional.empty()), hints, context).read(cells);
        return wanted.stream().map(cells::values).toArray(double[][]::new);
    }

    private BadInputException fault(String problem) {
        return new BadInputException(Folders.name(path) + ": " + problem);
    }

    /** All that the file holds. */
    private final class Cells implements Feed {
        private final Map<String, List<Column>> columns = new HashMap<>();
        private final Map<String, String> units = new HashMap<>();
        private final Map<String, List<double[]>> blocks = new HashMap<>();
        private long rows;

        double[] values(Column column) {
            List<double[]> own = blocks.get(column.name());
            if (own == null) {
                throw fault(blocks.isEmpty() ? "there are no rows" : "the column " + column.name() + " is missing");
            }
            String wanted = column.channel().unit();
            String unit = units.getOrDefault(column.name(), "");
            double factor = Units.factor(unit.isEmpty() ? wanted : unit, wanted)
                    .orElseThrow(() -> fault("the column " + column.name() + " is in " + unit
                            + ", which cannot be converted to " + wanted));
            return own.stream()
                    .flatMapToDouble(DoubleStream::of)
                    .map(value -> value * factor)
                    .toArray();
        }

        @Override
        public void open(Sensor sensor) {
            columns.put(
                    sensor.name(),
                    sensor.channels().stream()
                            .map(channel -> new Column(sensor.name(), channel))
                            .toList());
        }

        @Override
        public void samples(String sensor, Block block) {
            rows += block.size();
            if (rows > (long) MOST_ROWS * columns.size()) {
                throw fault("more than the limit of " + MOST_ROWS + " rows in a trial");
            }
            List<Column> own = requireNonNull(columns.get(sensor));
            for (int c = 0; c < own.size(); c++) {
                units.put(own.get(c).name(), own.get(c).channel().unit());
                blocks.computeIfAbsent(own.get(c).name(), name -> new ArrayList<>())
                        .add(block.channel(c));
            }
        }

        @Override
        public void begin(Recording recording) {}

        @Override
        public void close(String sensor) {}

        @Override
        public void label(long time, String activity) {}

        @Override
        public void end() {}
    }
}
