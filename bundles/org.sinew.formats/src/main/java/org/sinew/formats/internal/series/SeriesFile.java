package org.sinew.formats.internal.series;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;
import org.sinew.formats.internal.table.Heading;
import org.sinew.formats.internal.table.TimeScale;
import org.sinew.formats.internal.text.Cells;
import org.sinew.formats.internal.text.Comments;
import org.sinew.formats.internal.text.Lines;
import org.sinew.formats.internal.text.TextFile;
import org.sinew.formats.internal.text.Texts;

/** One file of series. */
final class SeriesFile implements DataFile {
    private static final int LONGEST_LINE = 16 << 20;
    private static final String NO_RATE =
            "the series have no rate, so each value was taken for one second; --rate says otherwise";
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private final TextFile file;
    private final Notation notation;
    private final Context context;
    private final SeriesFormat.Parameters given;

    /** The sensors, and the dimension of each of their channels in turn. */
    private record Shape(List<Sensor> sensors, int[] dimensions, int width) {}

    SeriesFile(TextFile file, Notation notation, Context context) {
        this.file = file;
        this.notation = notation;
        this.context = context;
        given = context.parameters(SeriesFormat.Parameters.class);
    }

    @Override
    public String name() {
        return file.name();
    }

    @Override
    public List<String> assumptions() {
        List<String> notes = new ArrayList<>(List.of("each series is a recording, of no known subject"));
        if (given.rate().isEmpty()) {
            notes.add(NO_RATE);
        }
        if (given.columns().isEmpty()) {
            notes.add("the dimensions have no names; give them as in --read columns=acc_x,acc_y,acc_z");
        }
        return notes;
    }

    @Override
    public List<Sensor> sensors() throws IOException {
        try (Lines lines = file.open(LONGEST_LINE)) {
            return shape(next(lines).orElseThrow(() -> file.fault("there is no series below @data")))
                    .sensors();
        }
    }

    @Override
    public void read(Feed feed) throws IOException {
        try (Lines lines = file.open(LONGEST_LINE)) {
            Shape shape = null;
            int count = 0;
            for (Optional<Notation.Series> series = next(lines); series.isPresent(); series = next(lines)) {
                shape = shape == null ? shape(series.get()) : shape;
                double[][] values = values(series.get(), shape.width(), lines.number());
                feed.begin(new Recording(file.name() + "#" + ++count, "", 0));
                shape.sensors().forEach(feed::open);
                feed.label(0, series.get().label());
                send(shape, values, feed);
                feed.end();
                feed.progress(lines.progress());
            }
        }
    }

    private static void send(Shape shape, double[][] values, Feed feed) {
        long[] times = new long[values[0].length];
        Arrays.setAll(times, i -> Math.round(i * 1e9 / shape.sensors().get(0).rateHz()));
        int next = 0;
        for (Sensor sensor : shape.sensors()) {
            double[][] own = new double[sensor.channels().size()][];
            for (int c = 0; c < own.length; c++) {
                own[c] = values[shape.dimensions()[next++]];
            }
            feed.samples(sensor.name(), new Block(times, own));
        }
    }

    private Optional<Notation.Series> next(Lines lines) throws IOException {
        while (lines.next()) {
            if (lines.number() > notation.dataLine()
                    && !lines.line().isBlank()
                    && Comments.markLength(lines.line()) == 0) {
                try {
                    return Optional.of(notation.split(Texts.plain(lines.line()).strip()));
                } catch (BadInputException e) {
                    throw new BadInputException(file.place(lines.number()) + ": " + e.getMessage(), e);
                }
            }
        }
        return Optional.empty();
    }

    private Shape shape(Notation.Series first) {
        int width = first.dimensions().size();
        if (width > Cells.MOST) {
            throw file.fault("more than the limit of " + Cells.MOST + " dimensions");
        } else if (given.rate().isEmpty()) {
            context.warn(NO_RATE);
        }
        double rate = given.rate().orElse(1);
        if (given.columns().isEmpty()) {
            List<Channel> channels = IntStream.rangeClosed(1, width)
                    .mapToObj(d -> new Channel("dim" + d, "", ""))
                    .toList();
            return new Shape(
                    List.of(new Sensor("sensor", channels, rate)),
                    IntStream.range(0, width).toArray(),
                    width);
        } else if (given.columns().size() != width) {
            throw file.fault("its series have " + width + " dimensions, but "
                    + given.columns().size() + " columns were named");
        }
        Heading heading = new Heading(
                given.columns(),
                new Heading.Choices(TimeScale.AUTO, "", "", List.of()),
                column -> false,
                context::warn);
        List<Sensor> sensors = new ArrayList<>();
        heading.sensors()
                .forEach((name, channels) -> sensors.add(new Sensor(name.isEmpty() ? "sensor" : name, channels, rate)));
        return new Shape(sensors, heading.columns(), width);
    }

    /** Shorter dimensions are padded with missing values. Archives pad short series likewise, which is undone. */
    private double[][] values(Notation.Series series, int width, long line) {
        if (series.dimensions().size() != width) {
            throw file.fault(line, series.dimensions().size() + " dimensions, but the first series has " + width);
        }
        double[][] values = series.dimensions().stream()
                .map(dimension -> Stream.of(dimension.split(",", -1))
                        .mapToDouble(cell -> number(cell.strip(), line))
                        .toArray())
                .toArray(double[][]::new);
        int length = 1;
        for (double[] own : values) {
            for (int i = length; i < own.length; i++) {
                length = Double.isNaN(own[i]) ? length : i + 1;
            }
        }
        if ((long) length * width > LONGEST_LINE) {
            throw file.fault(line, "the series has more than the limit of " + LONGEST_LINE + " values");
        }
        for (int d = 0; d < width; d++) {
            int own = Math.min(length, values[d].length);
            values[d] = Arrays.copyOf(values[d], length);
            Arrays.fill(values[d], own, length, Double.NaN);
        }
        return values;
    }

    private double number(String cell, long line) {
        if (cell.isEmpty() || cell.equals("?") || cell.equalsIgnoreCase("nan")) {
            return Double.NaN;
        }
        double value = cell.length() < 400 && NUMBER.matcher(cell).matches() ? Double.parseDouble(cell) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw file.fault(line, Texts.quote(cell) + " is not a number");
        }
        return value;
    }
}
