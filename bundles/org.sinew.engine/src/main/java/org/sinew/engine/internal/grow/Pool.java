package org.sinew.engine.internal.grow;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.sinew.api.data.Window;
import org.sinew.api.newcomer.Observation;

/**
 * A fair sample of observations in bounded memory: those with the lowest random ranks, whatever their order of arrival.
 */
public final class Pool {

    public static final int MOST_WINDOWS = 2400;

    /** 64 MB. */
    private static final long MOST_VALUES = 8_000_000;

    private final NavigableMap<Long, Observation> byRank = new TreeMap<>();
    private long values;
    private long bar = Long.MAX_VALUE;

    static long valuesOf(Window window) {
        return window.samples().size() * (window.samples().channels().length + 1L);
    }

    private static long valuesOf(Observation observation) {
        return observation.windows().values().stream().mapToLong(Pool::valuesOf).sum();
    }

    synchronized void offer(long rank, Observation observation) {
        if (rank < bar && byRank.putIfAbsent(rank, observation) == null) {
            values += valuesOf(observation);
            while (byRank.size() > MOST_WINDOWS || values > MOST_VALUES) {
                bar = byRank.lastKey();
                values -= valuesOf(requireNonNull(byRank.remove(bar)));
            }
        }
    }

    /** By rank, which is a seeded random order. */
    synchronized List<Observation> all() {
        return List.copyOf(byRank.values());
    }
}
