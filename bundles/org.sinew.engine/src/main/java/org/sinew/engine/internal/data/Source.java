package org.sinew.engine.internal.data;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.engine.internal.component.Names;
import org.sinew.engine.internal.plan.Key;
import org.sinew.engine.internal.work.Job;
import org.sinew.engine.internal.work.Progress;

/**
 * An opened data set.
 *
 * @param name as the user gave it
 * @param format the id of the format that reads it
 * @param resources what must be closed afterwards
 */
public record Source(String name, String format, List<DataFile> files, Closeable resources) {
    /** Work on one file. */
    @FunctionalInterface
    public interface FileTask {
        void run(int index, DataFile file, DoubleConsumer progress) throws IOException;
    }

    /** The same with other labels, and with what is to be closed. */
    public Source relabelled(UnaryOperator<String> naming, Closeable closing) {
        return new Source(
                name,
                format,
                files.stream()
                        .<DataFile>map(file -> new RelabelledFile(file, naming))
                        .toList(),
                closing);
    }

    /** Reads the files one after the other. */
    public void readInOrder(Job job, String phase, Function<DoubleConsumer, Feed> feeds) {
        Progress progress = job.progress(phase, files.size());
        job.forEach(1, only -> {
            for (int f = 0; f < files.size(); f++) {
                int index = f;
                reading(files.get(f), file -> file.read(feeds.apply(fraction -> progress.set(index, fraction))));
                progress.set(f, 1);
            }
        });
    }

    /** Works on all files in parallel. */
    public void forEachFile(Job job, String phase, FileTask task) {
        Progress progress = job.progress(phase, files.size());
        job.forEach(files.size(), index -> {
            reading(files.get(index), file -> task.run(index, file, fraction -> progress.set(index, fraction)));
            progress.set(index, 1);
        });
    }

    /** Every sensor with every channel that it has in some file. Order, unit and rate are those seen first. */
    public List<Sensor> sensors(Job job) {
        List<List<Sensor>> byFile = new ArrayList<>(Collections.nCopies(files.size(), List.of()));
        job.forEach(files.size(), index -> reading(files.get(index), file -> byFile.set(index, file.sensors())));
        Map<String, Sensor> merged = new LinkedHashMap<>();
        byFile.forEach(sensors ->
                sensors.forEach(sensor -> merged.merge(sensor.name().toLowerCase(Locale.ROOT), sensor, Source::union)));
        if (merged.isEmpty() || merged.containsKey(Key.JOINED)) {
            throw new BadInputException(
                    name + (merged.isEmpty() ? " has no sensors" : " has a sensor called *; rename it"));
        }
        return List.copyOf(merged.values());
    }

    /** Refuses data on which a trained chain would have nothing to go by. */
    public void requireAnyOf(Job job, List<Sensor> trained) {
        List<Sensor> here = sensors(job);
        Set<String> wanted = Set.copyOf(columns(trained).stream()
                .map(column -> column.toLowerCase(Locale.ROOT))
                .toList());
        if (columns(here).stream().noneMatch(column -> wanted.contains(column.toLowerCase(Locale.ROOT)))) {
            throw new BadInputException(name + " has none of the channels that the model was trained on.\nIt has "
                    + Names.list(columns(here)) + "; the model needs " + Names.list(columns(trained)));
        }
    }

    private static List<String> columns(List<Sensor> sensors) {
        return sensors.stream()
                .flatMap(sensor -> sensor.channels().stream().map(channel -> sensor.name() + "_" + channel.name()))
                .toList();
    }

    private static Sensor union(Sensor first, Sensor later) {
        if (first.channels().equals(later.channels())) {
            return first;
        }
        Map<String, Channel> channels = new LinkedHashMap<>();
        Stream.concat(first.channels().stream(), later.channels().stream())
                .forEach(channel -> channels.putIfAbsent(channel.name(), channel));
        return new Sensor(
                first.name(), first.placement(), new Schema.Signal(List.copyOf(channels.values()), first.rateHz()));
    }

    private interface Reading {
        void of(DataFile file) throws IOException;
    }

    private static void reading(DataFile file, Reading reading) {
        try {
            reading.of(file);
        } catch (IOException e) {
            throw Opener.unreadable(file.name(), e);
        }
    }
}
