package org.sinew.opportunistic.internal.bannach.method;

import java.util.stream.Stream;

/**
 * The cheapest labels for a group of clusters, by branch and bound. It is exact unless its steps run out; then no
 * change of one label, and no swap of two, improves on its result.
 */
final class BoundedSearch {

    private static final double ROUNDING = 1e-9;

    private final double[][] own;
    private final double[][] shared;

    /** Each cluster's cost of each label, given the labels on the current path. */
    private final double[][] costs;

    private final int[] path;
    private int[] best;
    private double bestCost;
    private int stepsLeft;

    /**
     * Takes the costs.
     *
     * @param own for each cluster, the cost of each label
     * @param shared for two clusters, the cost of their having the same label: never negative, and 0 for one cluster
     */
    BoundedSearch(double[][] own, double[][] shared, int steps) {
        this.own = own;
        this.shared = shared;
        costs = copy(own);
        path = new int[own.length];
        best = polished(Stream.of(own).mapToInt(BoundedSearch::cheapestOf).toArray());
        for (int k = 0; k < own.length; k++) {
            bestCost += own[k][best[k]];
            for (int other = 0; other < k; other++) {
                bestCost += best[other] == best[k] ? shared[k][other] : 0;
            }
        }
        stepsLeft = steps;
    }

    int[] cheapest() {
        descend(
                0,
                0,
                Stream.of(own).mapToDouble(labels -> labels[cheapestOf(labels)]).toArray());
        return polished(best);
    }

    /** Edges only add to the cost, so the {@code least} that each later cluster costs by itself gives a bound. */
    private void descend(int cluster, double spent, double[] least) {
        if (cluster == path.length) {
            best = path.clone();
            bestCost = spent;
            return;
        }
        double rest = 0;
        for (int later = cluster + 1; later < path.length; later++) {
            rest += least[later];
        }
        double[] untried = costs[cluster].clone();
        int label = cheapestOf(untried);
        while (stepsLeft > 0 && spent + untried[label] + rest < bestCost - ROUNDING) {
            stepsLeft--;
            path[cluster] = label;
            descend(cluster + 1, spent + untried[label], take(cluster, label, least));
            for (int later = cluster + 1; later < path.length; later++) {
                costs[later][label] -= shared[cluster][later];
            }
            untried[label] = Double.POSITIVE_INFINITY;
            label = cheapestOf(untried);
        }
    }

    /** Charges the later clusters for this label, and gives the least that each then costs. */
    private double[] take(int cluster, int label, double[] least) {
        double[] raised = least.clone();
        for (int later = cluster + 1; later < path.length; later++) {
            if (shared[cluster][later] > 0) {
                boolean wasCheapest = costs[later][label] <= least[later] + ROUNDING;
                costs[later][label] += shared[cluster][later];
                if (wasCheapest) {
                    raised[later] = costs[later][cheapestOf(costs[later])];
                }
            }
        }
        return raised;
    }

    private int[] polished(int[] start) {
        int[] labels = start.clone();
        double[][] full = copy(own);
        for (int k = 0; k < labels.length; k++) {
            charge(full, k, labels[k], 1);
        }
        for (boolean improved = true; improved; ) {
            improved = false;
            for (int a = 0; a < labels.length; a++) {
                int cheapest = cheapestOf(full[a]);
                if (full[a][cheapest] < full[a][labels[a]] - ROUNDING) {
                    relabel(full, labels, a, cheapest);
                    improved = true;
                }
                for (int b = 0; b < a; b++) {
                    int one = labels[a];
                    int other = labels[b];
                    double change = full[a][other] + full[b][one] - full[a][one] - full[b][other] - 2 * shared[a][b];
                    if (one != other && change < -ROUNDING) {
                        relabel(full, labels, a, other);
                        relabel(full, labels, b, one);
                        improved = true;
                    }
                }
            }
        }
        return labels;
    }

    private void relabel(double[][] full, int[] labels, int cluster, int label) {
        charge(full, cluster, labels[cluster], -1);
        labels[cluster] = label;
        charge(full, cluster, label, 1);
    }

    private void charge(double[][] full, int cluster, int label, int sign) {
        for (int other = 0; other < full.length; other++) {
            full[other][label] += sign * shared[cluster][other];
        }
    }

    private static int cheapestOf(double[] labels) {
        int cheapest = 0;
        for (int label = 1; label < labels.length; label++) {
            cheapest = labels[label] < labels[cheapest] ? label : cheapest;
        }
        return cheapest;
    }

    private static double[][] copy(double[][] table) {
        return Stream.of(table).map(double[]::clone).toArray(double[][]::new);
    }
}
