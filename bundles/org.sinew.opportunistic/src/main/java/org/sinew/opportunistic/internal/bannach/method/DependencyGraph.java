package org.sinew.opportunistic.internal.bannach.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The similarity search (section 6.3): clusters that share a region depend on each other, and each connected group of
 * them is labelled by itself.
 *
 * <p>The sum of the regions' plausibilities, each weighted by its rows, is quadratic. Multiplied out it is a constant,
 * a cost for each cluster's label, and a cost for each edge whose two clusters have the same label.
 */
final class DependencyGraph {

    private final int[][] counts;
    private final double[][] shares;
    private final int[] regionSizes;
    private final double[][] edges;

    /**
     * Takes the projection of the clusters.
     *
     * @param counts for each cluster, its rows in each region
     * @param shares for each region, the class distribution of the training data
     */
    DependencyGraph(int[][] counts, double[][] shares) {
        this.counts = counts;
        this.shares = shares;
        regionSizes = new int[shares.length];
        edges = new double[counts.length][counts.length];
        for (int r = 0; r < shares.length; r++) {
            for (int[] cluster : counts) {
                regionSizes[r] += cluster[r];
            }
            for (int a = 0; a < counts.length; a++) {
                for (int b = 0; b < a && counts[a][r] > 0; b++) {
                    edges[a][b] += (double) counts[a][r] * counts[b][r] / regionSizes[r];
                    edges[b][a] = edges[a][b];
                }
            }
        }
    }

    /** The most plausible labels for the clusters that have none, as far as so many steps in each group can tell. */
    int[] complete(int[] given, int steps) {
        int[] labels = given.clone();
        for (int[] group : groups(given)) {
            int[] possible = possibleLabels(group);
            double[][] own = new double[group.length][];
            double[][] shared = new double[group.length][group.length];
            for (int k = 0; k < group.length; k++) {
                double[] costs = costs(group[k], given);
                own[k] = new double[possible.length];
                Arrays.setAll(own[k], label -> costs[possible[label]]);
                double[] neighbours = edges[group[k]];
                Arrays.setAll(shared[k], other -> neighbours[group[other]]);
            }
            int[] found = new BoundedSearch(own, shared, steps).cheapest();
            for (int k = 0; k < group.length; k++) {
                labels[group[k]] = possible[found[k]];
            }
        }
        return labels;
    }

    /** The connected groups of unlabelled clusters, each with its largest first. */
    List<int[]> groups(int[] given) {
        List<int[]> groups = new ArrayList<>();
        int[] sizes = Stream.of(counts)
                .mapToInt(cluster -> IntStream.of(cluster).sum())
                .toArray();
        boolean[] taken = new boolean[counts.length];
        for (int first = 0; first < counts.length; first++) {
            if (taken[first] || given[first] != Sample.UNKNOWN) {
                continue;
            }
            List<Integer> group = new ArrayList<>(List.of(first));
            taken[first] = true;
            for (int next = 0; next < group.size(); next++) {
                for (int other = 0; other < counts.length; other++) {
                    if (!taken[other] && given[other] == Sample.UNKNOWN && edges[group.get(next)][other] > 0) {
                        taken[other] = true;
                        group.add(other);
                    }
                }
            }
            groups.add(group.stream()
                    .sorted(Comparator.comparingInt(k -> -sizes[k]))
                    .mapToInt(k -> k)
                    .toArray());
        }
        return groups;
    }

    /** Only the classes that the training data has in the group's regions. */
    private int[] possibleLabels(int[] group) {
        double[] seen = new double[shares[0].length];
        for (int cluster : group) {
            for (int r = 0; r < shares.length; r++) {
                if (counts[cluster][r] > 0) {
                    Shares.add(seen, shares[r]);
                }
            }
        }
        return IntStream.range(0, seen.length).filter(label -> seen[label] > 0).toArray();
    }

    /** For each label, with the edges to clusters that are labelled already. */
    private double[] costs(int cluster, int[] given) {
        double[] costs = new double[shares[0].length];
        for (int r = 0; r < shares.length; r++) {
            for (int label = 0; label < costs.length && counts[cluster][r] > 0; label++) {
                costs[label] -= counts[cluster][r] * shares[r][label];
            }
        }
        for (int other = 0; other < given.length; other++) {
            if (given[other] != Sample.UNKNOWN) {
                costs[given[other]] += edges[cluster][other];
            }
        }
        return costs;
    }
}
