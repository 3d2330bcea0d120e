package org.sinew.engine.internal.live;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sinew.api.Part;
import org.sinew.api.data.Block;
import org.sinew.api.data.Sensor;
import org.sinew.api.signal.Aligner;
import org.sinew.api.signal.Alignment;
import org.sinew.api.signal.Cues;
import org.sinew.engine.internal.sync.NewcomerAlignment;
import org.sinew.engine.internal.work.Job;

/**
 * Compares a newcomer's movement with that of the known sensors, and corrects its times from then on if its clock is
 * clearly off. It looks after 30 s, and again each time that there is twice as much to go by.
 */
final class NewcomerClocks {
    private static final long FIRST_LOOK = Duration.ofSeconds(30).toNanos();
    private static final long LAST_LOOK = Duration.ofMinutes(16).toNanos();

    private final Job job;
    private final Optional<Part<Aligner>> aligner;
    private final Predicate<String> learning;
    private final Predicate<String> known;
    private final Map<String, Cues> references = new LinkedHashMap<>();
    private final Map<String, Pupil> pupils = new HashMap<>();

    private static final class Pupil {
        private final long first;
        private @Nullable Cues cues;
        private long due = FIRST_LOOK;
        private long last;
        private long offset;

        Pupil(Cues cues, long first) {
            this.cues = cues;
            this.first = first;
        }
    }

    NewcomerClocks(Job job, Predicate<String> learning, Predicate<String> known) {
        this.job = job;
        this.learning = learning;
        this.known = known;
        aligner = NewcomerAlignment.aligner(job);
    }

    /** With {@code changed} to be run when a correction begins. */
    Block corrected(Sensor sensor, Block block, Runnable changed) {
        String name = sensor.name();
        if (aligner.isPresent() && learning.test(name) && !pupils.containsKey(name)) {
            pupils.put(name, new Pupil(new Cues(aligner.get(), sensor.signal()), block.times()[0]));
        }
        Pupil pupil = pupils.get(name);
        if (pupil == null) {
            if (known.test(name) && pupils.values().stream().anyMatch(any -> any.cues != null)) {
                Cues own = references.computeIfAbsent(name, none -> new Cues(aligner.orElseThrow(), sensor.signal()));
                own.add(block);
                own.forgetBefore(block.times()[0] - 2 * LAST_LOOK);
            } else {
                references.remove(name);
            }
            return block;
        }
        Cues cues = pupil.cues;
        if (cues != null) {
            cues.add(block);
            look(name, pupil, cues, block.times()[block.size() - 1], changed);
        }
        return shifted(pupil, block);
    }

    private void look(String name, Pupil pupil, Cues cues, long reached, Runnable changed) {
        if (!learning.test(name) || pupil.due > LAST_LOOK) {
            pupil.cues = null;
        } else if (reached - pupil.first >= pupil.due) {
            pupil.due *= 2;
            Alignment found = NewcomerAlignment.best(aligner.orElseThrow(), references.values(), cues);
            pupil.cues = found.isDecided() ? null : cues;
            if (NewcomerAlignment.matters(found, pupil.first, reached)) {
                pupil.offset = found.apply(reached) - reached;
                job.warn(NewcomerAlignment.describe(name, pupil.offset) + "; its times are corrected from now on"
                        + (pupil.offset < 0
                                ? ", and if its samples come that late, --deadline must allow for it"
                                : ""));
                changed.run();
            }
        }
    }

    /** Times never go back, so a correction backwards costs so many seconds of samples. */
    private static Block shifted(Pupil pupil, Block block) {
        Block moved = new Alignment(0, pupil.offset, 0, 1, "").apply(block);
        int from = 0;
        while (pupil.offset != 0 && from < moved.size() && moved.times()[from] <= pupil.last) {
            from++;
        }
        pupil.last = from == moved.size() ? pupil.last : moved.times()[moved.size() - 1];
        return moved.slice(from, moved.size());
    }
}
