package org.sinew.opportunistic.internal.bannach.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** One region, with the rows of a sample that fall into it. It is extended as in section 5.5.3, and rated. */
final class Leaf {

    private final double[] trained;
    private final Rated unchanged;
    private final double plausibility;

    /** In the order of the new feature. */
    private final int[] members;

    private final double[] values;

    record Rated(Subtree subtree, double gain) {}

    Leaf(Regions regions, int region, int[] regionOf, double[] added, double plausibility) {
        this.plausibility = plausibility;
        trained = regions.shares()[region];
        unchanged = new Rated(Subtree.leaf(regions.label(region)), 0);
        members = IntStream.range(0, regionOf.length)
                .filter(row -> regionOf[row] == region)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> added[row]))
                .mapToInt(row -> row)
                .toArray();
        values = IntStream.of(members).mapToDouble(row -> added[row]).toArray();
    }

    /** It stays as it was if it holds only one cluster, or a hidden one, or if the subtree is implausible. */
    Rated extend(int[] clusterOf, int[] clusterLabels) {
        int[] sizes = new int[clusterLabels.length];
        double[] sums = new double[clusterLabels.length];
        int[] labels = new int[members.length];
        for (int i = 0; i < members.length; i++) {
            int cluster = clusterOf[members[i]];
            labels[i] = clusterLabels[cluster];
            if (labels[i] == Sample.UNKNOWN) {
                return unchanged;
            }
            sizes[cluster]++;
            sums[cluster] += values[i];
        }
        int[] order = IntStream.range(0, sizes.length)
                .filter(cluster -> sizes[cluster] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(cluster -> sums[cluster] / sizes[cluster]))
                .mapToInt(cluster -> clusterLabels[cluster])
                .toArray();
        if (order.length < 2) {
            return unchanged;
        }
        Subtree subtree = split(labels, order);
        double[] found = new double[trained.length];
        for (double value : values) {
            found[subtree.decide(value)]++;
        }
        Arrays.setAll(found, label -> found[label] / values.length);
        return Shares.plausibility(found, trained) <= plausibility
                ? new Rated(subtree, Shares.gain(found, trained))
                : unchanged;
    }

    /**
     * At most one interval for each cluster, cut so that the most rows get their cluster's label.
     *
     * @param order the clusters' labels, by their means of the new feature
     */
    private Subtree split(int[] labels, int[] order) {
        // The most that can be right among the first i rows, if the last of them is in interval k.
        int[][] right = new int[values.length + 1][order.length];
        for (int i = 0; i < values.length; i++) {
            boolean canCut = i > 0 && values[i] > values[i - 1];
            int before = 0;
            for (int k = 0; k < order.length; k++) {
                before = canCut ? Math.max(before, right[i][k]) : right[i][k];
                right[i + 1][k] = before + (labels[i] == order[k] ? 1 : 0);
            }
        }
        int interval = best(right[values.length], order.length - 1);
        List<Double> cuts = new ArrayList<>();
        List<Integer> classes = new ArrayList<>(List.of(order[interval]));
        for (int i = values.length - 1; i > 0; i--) {
            interval = values[i] > values[i - 1] ? best(right[i], interval) : interval;
            if (order[interval] != classes.get(0)) {
                cuts.add(0, Tree.between(values[i - 1], values[i]));
                classes.add(0, order[interval]);
            }
        }
        return new Subtree(cuts, classes);
    }

    /** Of the intervals up to {@code last}, the highest with the most rows right. */
    private static int best(int[] right, int last) {
        int best = last;
        for (int k = last - 1; k >= 0; k--) {
            best = right[k] > right[best] ? k : best;
        }
        return best;
    }
}
