package org.sinew.engine.internal.sync;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import org.sinew.api.Part;
import org.sinew.api.data.Block;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;
import org.sinew.api.signal.Aligner;
import org.sinew.api.signal.Cues;
import org.sinew.engine.internal.work.Workers;

/** Gathers the cues of every sensor in each recording of a file. */
final class Gathering implements Feed {
    private final Part<Aligner> aligner;
    private final DoubleConsumer progress;
    private final BiConsumer<Recording, List<Track>> results;
    private final Map<String, Track> tracks = new LinkedHashMap<>();
    private final Map<String, Cues> cues = new HashMap<>();
    private Recording recording = new Recording("", "", 0);

    /** One sensor in one recording, with the times of its first and last samples. */
    record Track(String recording, String sensor, Cues cues, long first, long last) {}

    Gathering(Part<Aligner> aligner, DoubleConsumer progress, BiConsumer<Recording, List<Track>> results) {
        this.aligner = aligner;
        this.progress = progress;
        this.results = results;
    }

    @Override
    public void begin(Recording begun) {
        recording = begun;
    }

    @Override
    public void open(Sensor sensor) {
        cues.computeIfAbsent(sensor.name(), name -> new Cues(aligner, sensor.signal()));
        tracks.computeIfAbsent(
                sensor.name(),
                name -> new Track(
                        recording.name(), name, requireNonNull(cues.get(name)), Long.MAX_VALUE, Long.MIN_VALUE));
    }

    @Override
    public void samples(String sensor, Block block) {
        Workers.checkCancelled();
        Track track = requireNonNull(tracks.get(sensor));
        if (block.size() > 0) {
            track.cues.add(block);
            tracks.put(
                    sensor,
                    new Track(
                            track.recording,
                            sensor,
                            track.cues,
                            Math.min(track.first, block.times()[0]),
                            block.times()[block.size() - 1]));
        }
    }

    @Override
    public void close(String sensor) {}

    @Override
    public void label(long time, String activity) {}

    @Override
    public void progress(double fraction) {
        progress.accept(fraction);
    }

    @Override
    public void end() {
        cues.values().forEach(Cues::finish);
        results.accept(
                recording,
                tracks.values().stream()
                        .filter(track -> track.first <= track.last)
                        .toList());
        tracks.clear();
        cues.clear();
    }
}
