package org.sinew.engine.internal.sync;

import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.sinew.api.Part;
import org.sinew.api.data.Sensor;
import org.sinew.api.signal.Aligner;
import org.sinew.api.signal.Alignment;
import org.sinew.api.signal.Cues;
import org.sinew.engine.internal.data.Source;
import org.sinew.engine.internal.work.Job;

/**
 * Puts a newcomer on the clock of the sensors that teach it: otherwise it would be taught with other moments'
 * activities.
 */
public final class NewcomerAlignment {
    private static final String ALIGNER = "movement";
    private static final Duration RANGE = Duration.ofSeconds(60);
    private static final int MOST_REFERENCES = 4;

    /** Limbs lead and follow each other by up to half a stride, which is no fault of a clock. */
    private static final long HARMLESS = Duration.ofMillis(700).toNanos();

    private NewcomerAlignment() {}

    /** Empty if the bundle that has it is not installed. */
    public static Optional<Part<Aligner>> aligner(Job job) {
        return job.components().of(Aligner.class).containsKey(ALIGNER)
                ? Optional.of(Synchroniser.aligner(job, ALIGNER, Map.of()))
                : Optional.empty();
    }

    public static Alignment best(Part<Aligner> aligner, Collection<Cues> references, Cues newcomer) {
        return references.stream()
                .limit(MOST_REFERENCES)
                .map(reference ->
                        aligner.component().align(reference.all(), newcomer.all(), 0, RANGE, aligner.context()))
                .filter(Alignment::isDecided)
                .max(Comparator.comparingDouble(Alignment::confidence))
                .orElse(Alignment.undecidable(0, "no known sensor moves with it"));
    }

    public static boolean matters(Alignment found, long from, long to) {
        return Math.max(Math.abs(found.apply(from) - from), Math.abs(found.apply(to) - to)) > HARMLESS;
    }

    public static String describe(String sensor, long offset) {
        return String.format(
                Locale.ROOT,
                "the clock of %s is %.1f s %s the known sensors'",
                sensor,
                Math.abs((double) offset) / 1e9,
                offset > 0 ? "behind" : "ahead of");
    }

    /** The data with the newcomer's times corrected in each recording where they are clearly off. */
    public static Source aligned(Job job, Source data, List<Sensor> known, String newcomer) {
        Optional<Part<Aligner>> aligner = aligner(job);
        if (aligner.isEmpty()) {
            return data;
        }
        Map<String, Map<String, Alignment>> corrections = new ConcurrentHashMap<>();
        data.forEachFile(
                job,
                "Aligning " + newcomer,
                (index, file, progress) -> file.read(new Gathering(aligner.get(), progress, (recording, tracks) -> {
                    List<Cues> references = tracks.stream()
                            .filter(track -> known.stream()
                                    .anyMatch(sensor -> sensor.name().equalsIgnoreCase(track.sensor())))
                            .map(Gathering.Track::cues)
                            .toList();
                    tracks.stream()
                            .filter(track -> track.sensor().equalsIgnoreCase(newcomer))
                            .forEach(track -> {
                                Alignment found = best(aligner.get(), references, track.cues());
                                if (matters(found, track.first(), track.last())) {
                                    corrections.put(recording.name(), Map.of(track.sensor(), found));
                                    job.warn(
                                            recording.name() + ": "
                                                    + describe(newcomer, found.apply(track.first()) - track.first())
                                                    + ", so it was aligned for learning; align such data with 'sinew sync' before you predict on it");
                                }
                            });
                })));
        return corrections.isEmpty() ? data : AlignedFile.of(data, corrections);
    }
}
