package org.sinew.formats.internal.table;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Block;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;

/** The tables of one recording, each with its own sensors and times. They are read side by side. */
public record MergedTables(String name, List<TableFile> tables, List<String> notes) implements DataFile {
    /** The most tables in one recording. All are open at once. */
    static final int MOST = 256;

    public MergedTables {
        if (tables.size() > MOST) {
            throw new BadInputException(
                    name + " has " + tables.size() + " files, but the limit for one recording is " + MOST);
        }
    }

    @Override
    public List<Sensor> sensors() throws IOException {
        SortedMap<String, Sensor> sensors = new TreeMap<>();
        for (TableFile table : tables) {
            for (Sensor sensor : table.sensors()) {
                if (sensors.put(sensor.name(), sensor) != null) {
                    throw new BadInputException(
                            table.name() + " and another file of its recording both hold the sensor '" + sensor.name()
                                    + "'; give each file a sensor of its own");
                }
            }
        }
        return List.copyOf(sensors.values());
    }

    @Override
    public List<String> assumptions() throws IOException {
        Set<String> all = new LinkedHashSet<>();
        for (TableFile table : tables) {
            all.addAll(table.assumptions());
        }
        all.addAll(notes);
        return List.copyOf(all);
    }

    @Override
    public void read(Feed feed) throws IOException {
        List<Part> parts = new ArrayList<>();
        try {
            for (TableFile table : tables) {
                parts.add(new Part(table, feed, parts));
            }
            PriorityQueue<Part> open =
                    new PriorityQueue<>(Comparator.comparingLong((Part part) -> part.reading.reached())
                            .thenComparingInt(parts::indexOf));
            for (Part part : parts) {
                if (part.reading.advance()) {
                    open.add(part);
                }
            }
            feed.begin(new Recording(
                    name,
                    parts.stream()
                            .map(part -> part.subject)
                            .filter(subject -> !subject.isEmpty())
                            .findFirst()
                            .orElse(""),
                    parts.stream().mapToLong(part -> part.origin).min().orElseThrow()));
            sensors().forEach(feed::open);
            parts.forEach(Part::release);
            while (!open.isEmpty()) {
                Part behind = open.remove();
                if (behind.reading.advance()) {
                    open.add(behind);
                }
            }
            feed.end();
        } finally {
            for (Part part : parts) {
                part.reading.close();
            }
        }
    }

    /** One table's share. Its first block waits until all tables have shown when they begin. */
    private static final class Part implements Feed {
        private final TableFile table;
        private final Feed feed;
        private final boolean leading;
        private final boolean labelling;
        private final TableReading reading;
        private final List<String> own = new ArrayList<>();
        private @Nullable List<Runnable> held = new ArrayList<>();
        private String subject = "";
        private long origin = Long.MAX_VALUE;

        Part(TableFile table, Feed feed, List<Part> earlier) throws IOException {
            this.table = table;
            this.feed = feed;
            leading = earlier.isEmpty();
            labelling = table.layout().roles().label() != Header.ABSENT
                    && earlier.stream().noneMatch(part -> part.labelling);
            reading = table.start(this);
        }

        void release() {
            requireNonNull(held).forEach(Runnable::run);
            held = null;
        }

        private void pass(Runnable call) {
            if (held == null) {
                call.run();
            } else {
                held.add(call);
            }
        }

        @Override
        public void begin(Recording recording) {
            if (origin != Long.MAX_VALUE) {
                throw new BadInputException(
                        table.name()
                                + " holds several subjects or recordings, so it cannot be one sensor's file of a recording; split it");
            }
            subject = recording.subject();
            origin = recording.origin();
        }

        @Override
        public void samples(String sensor, Block block) {
            pass(() -> feed.samples(sensor, block));
        }

        @Override
        public void label(long time, String activity) {
            if (labelling) {
                pass(() -> feed.label(time, activity));
            }
        }

        @Override
        public void progress(double fraction) {
            if (leading) {
                feed.progress(fraction);
            }
        }

        @Override
        public void open(Sensor sensor) {
            own.add(sensor.name());
        }

        @Override
        public void close(String sensor) {}

        /** The others go on without it. */
        @Override
        public void end() {
            pass(() -> own.forEach(feed::close));
        }
    }
}
