package org.sinew.opportunistic.internal.study;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** One subject's clips: the earlier half of each activity to adapt on, and the later half to test on. */
record Halves(List<Clip> adapting, List<Clip> testing) {
    private static final double MOST_SKEW = 10;

    /** A later clip that shares samples with an earlier half's is left out. */
    static Halves of(List<Clip> clips, Duration window) {
        List<Clip> adapting = new ArrayList<>();
        List<Clip> testing = new ArrayList<>();
        for (List<Clip> own : byActivity(clips)) {
            adapting.addAll(own.subList(0, own.size() / 2));
            testing.addAll(own.subList(own.size() / 2, own.size()));
        }
        Map<Integer, NavigableSet<Long>> starts = new HashMap<>();
        adapting.forEach(clip -> starts.computeIfAbsent(clip.recording(), none -> new TreeSet<>())
                .add(clip.start()));
        long length = window.toNanos();
        testing.removeIf(clip -> !starts.getOrDefault(clip.recording(), Collections.emptyNavigableSet())
                .subSet(clip.start() - length, false, clip.start() + length, false)
                .isEmpty());
        return new Halves(adapting, testing);
    }

    /**
     * Adapts without a quarter of the activities. The others keep from all to a tenth of their clips, in equal ratios.
     */
    Halves skewed(long seed) {
        Random random = new Random(seed);
        List<List<Clip>> activities = byActivity(adapting);
        Collections.shuffle(activities, random);
        int present = activities.size() - Math.round(activities.size() / 4f);
        List<Clip> kept = new ArrayList<>();
        for (int a = 0; a < present; a++) {
            List<Clip> own = activities.get(a);
            Collections.shuffle(own, random);
            double share = Math.pow(MOST_SKEW, -(double) a / Math.max(1, present - 1));
            kept.addAll(own.subList(0, (int) Math.max(1, Math.round(share * own.size()))));
        }
        return new Halves(kept, testing);
    }

    private static List<List<Clip>> byActivity(List<Clip> clips) {
        return new ArrayList<>(clips.stream()
                .collect(
                        Collectors.groupingBy(Clip::label, TreeMap::new, Collectors.toCollection(ArrayList<Clip>::new)))
                .values());
    }
}
