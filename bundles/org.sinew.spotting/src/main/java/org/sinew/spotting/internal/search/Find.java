package org.sinew.spotting.internal.search;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** A stretch that is like a gesture. */
record Find(Gesture gesture, long start, long end, double distance) {
    /** Two finds are rivals if they share more than this part of the shorter. */
    private static final double SHARED = 0.3;

    /** From a half at the threshold up to 1. */
    double confidence() {
        return 1 - distance / gesture.threshold() / 2;
    }

    boolean rivals(long from, long to) {
        return (double) (Math.min(end, to) - Math.max(start, from))
                > SHARED * (double) Math.min(end - start, to - from);
    }

    /** Merging by confidence: from the surest down, each find is kept unless it rivals one that was. */
    static List<Find> merged(Collection<Find> finds, ToDoubleFunction<Find> confidence) {
        NavigableMap<Long, Find> kept = new TreeMap<>();
        finds.stream().sorted(Comparator.comparingDouble(confidence).reversed()).forEach(find -> {
            long from = Objects.requireNonNullElse(kept.floorKey(find.start), find.start);
            if (kept.subMap(from, find.end).values().stream().noneMatch(other -> find.rivals(other.start, other.end))) {
                kept.put(find.start, find);
            }
        });
        return List.copyOf(kept.values());
    }
}
