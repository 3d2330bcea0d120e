package org.sinew.engine.internal.train;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Cuts each subject's windows of each class, in their order, into so many equal blocks, and remembers those as time.
 */
final class TimeBlocks {
    /** By recording, the block from each time on. */
    private final Map<String, NavigableMap<Long, Integer>> blocks = new HashMap<>();

    TimeBlocks(List<Trace.Sample> samples, int count) {
        Function<Trace.Sample, List<String>> kind =
                sample -> List.of(sample.recording().subject(), sample.label());
        Map<List<String>, Long> totals = samples.stream().collect(Collectors.groupingBy(kind, Collectors.counting()));
        Map<List<String>, Long> seen = new HashMap<>();
        Trace.Sample before = null;
        for (Trace.Sample sample : samples) {
            long place = seen.merge(kind.apply(sample), 1L, Long::sum) - 1;
            int block = (int) (place * count / totals.getOrDefault(kind.apply(sample), 1L));
            NavigableMap<Long, Integer> own = blocks.computeIfAbsent(
                    sample.recording().name(), name -> new TreeMap<>(Map.of(Long.MIN_VALUE, block)));
            if (before != null && own.lastEntry().getValue() != block) {
                own.put(middle(before) + (middle(sample) - middle(before) + 1) / 2, block);
            }
            before = sample;
        }
    }

    boolean holds(int block, Trace.Sample sample) {
        NavigableMap<Long, Integer> own = blocks.get(sample.recording().name());
        return own != null && requireNonNull(own.floorEntry(middle(sample))).getValue() == block;
    }

    /** Whether a window neither overlaps nor touches any window of its length that the block holds. */
    boolean isClearOf(int block, Trace.Sample sample) {
        NavigableMap<Long, Integer> own = blocks.get(sample.recording().name());
        if (own == null) {
            return false;
        }
        long length = sample.span().end() - sample.span().start();
        long from = requireNonNull(own.floorKey(middle(sample) - length));
        return !own.subMap(from, true, middle(sample) + length, true).containsValue(block);
    }

    private static long middle(Trace.Sample sample) {
        return sample.span().start() + (sample.span().end() - sample.span().start()) / 2;
    }
}
