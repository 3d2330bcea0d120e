package org.sinew.opportunistic.internal.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Clusters by the mean distance between members, with the nearest-neighbour chain. Unlike Ward's cost, that does not
 * grow with size, so a rare activity is not swallowed before a common one is whole.
 */
final class AverageLinkage {
    private final int points;
    private final List<Merge> merges = new ArrayList<>();

    private record Merge(int kept, int gone, double height) {}

    /** It overwrites the distances. */
    AverageLinkage(Distances distances) {
        points = distances.points();
        int[] sizes = new int[points];
        Arrays.fill(sizes, 1);
        int[] chain = new int[points];
        int length = 0;
        while (merges.size() < points - 1) {
            // A merged cluster keeps the lower index, so point 0 is always alive.
            length = Math.max(1, length);
            int top = chain[length - 1];
            int before = length > 1 ? chain[length - 2] : -1;
            int nearest = before;
            for (int other = 0; other < points; other++) {
                if (other != top
                        && sizes[other] > 0
                        && (nearest < 0 || distances.get(top, other) < distances.get(top, nearest))) {
                    nearest = other;
                }
            }
            if (nearest == before) {
                merge(Math.min(top, before), Math.max(top, before), distances, sizes);
                length -= 2;
            } else {
                chain[length++] = nearest;
            }
        }
    }

    private void merge(int kept, int gone, Distances distances, int[] sizes) {
        merges.add(new Merge(kept, gone, distances.get(kept, gone)));
        for (int other = 0; other < points; other++) {
            if (other != kept && other != gone && sizes[other] > 0) {
                distances.set(
                        kept,
                        other,
                        (sizes[kept] * distances.get(kept, other) + sizes[gone] * distances.get(gone, other))
                                / (sizes[kept] + sizes[gone]));
            }
        }
        sizes[kept] += sizes[gone];
        sizes[gone] = 0;
    }

    /** For each point its cluster after all merges up to a height, numbered in the order of first appearance. */
    int[] cut(double height) {
        int[] parent = IntStream.range(0, points).toArray();
        merges.stream().filter(merge -> merge.height() <= height).forEach(merge -> parent[merge.gone()] = merge.kept());
        int[] clusters = new int[points];
        int count = 0;
        for (int point = 0; point < points; point++) {
            clusters[point] = parent[point] == point ? count++ : clusters[parent[point]];
        }
        return clusters;
    }
}
