package org.sinew.classifiers.internal.tree;

import org.sinew.api.State;
import org.sinew.classifiers.internal.Shape;
import org.sinew.classifiers.internal.Stored;

/** A binary decision tree over the arrays of its state, which docs/classifiers.md lays out. */
public final class Tree {
    /** The feature and the children of a leaf. */
    public static final int LEAF = -1;

    /** Far above any count, and low enough that their sums are finite. */
    private static final double MAX_COUNT = 1e18;

    private final int[] features;
    private final double[] thresholds;
    private final int[] left;
    private final int[] right;
    private final int[] countStarts;
    private final int[] countClasses;
    private final double[] counts;

    /** Checks the state and shares its arrays. */
    public Tree(State state, Shape shape) {
        features = state.ints("split-features");
        int nodes = features.length;
        Stored.require(nodes > 0, "split-features");
        thresholds = Stored.finite(state, "thresholds", nodes);
        left = Stored.ints(state, "left", nodes);
        right = Stored.ints(state, "right", nodes);
        countStarts = Stored.starts(state, "count-starts", nodes);
        countClasses = Stored.indices(state, "count-classes", countStarts[nodes], shape.classes());
        counts = Stored.between(state, "counts", countStarts[nodes], Double.MIN_VALUE, MAX_COUNT);
        checkLinks(shape.features());
    }

    /** If every node but the root is the child of exactly one earlier node, the nodes are one tree. */
    private void checkLinks(int featureCount) {
        boolean[] hasParent = new boolean[features.length];
        for (int node = 0; node < features.length; node++) {
            Stored.require(node == 0 || hasParent[node], "left");
            Stored.require(features[node] >= LEAF && features[node] < featureCount, "split-features");
            boolean leaf = features[node] == LEAF;
            Stored.require(leaf == (countStarts[node + 1] > countStarts[node]), "count-starts");
            if (leaf) {
                Stored.require(left[node] == LEAF, "left");
                Stored.require(right[node] == LEAF, "right");
            } else {
                adopt(node, left[node], hasParent, "left");
                adopt(node, right[node], hasParent, "right");
            }
        }
    }

    private static void adopt(int parent, int child, boolean[] hasParent, String entry) {
        Stored.require(child > parent && child < hasParent.length && !hasParent[child], entry);
        hasParent[child] = true;
    }

    /** Adds each class's share of the leaf that the vector reaches. */
    public void addShares(double[] vector, double[] shares) {
        int node = 0;
        while (features[node] != LEAF) {
            node = vector[features[node]] <= thresholds[node] ? left[node] : right[node];
        }
        int from = countStarts[node];
        int to = countStarts[node + 1];
        double total = 0;
        for (int i = from; i < to; i++) {
            total += counts[i];
        }
        for (int i = from; i < to; i++) {
            shares[countClasses[i]] += counts[i] / total;
        }
    }

    /** A threshold that parts two different values: halfway, unless that rounds up to the higher one. */
    public static double between(double lower, double higher) {
        double middle = lower / 2 + higher / 2;
        return middle >= lower && middle < higher ? middle : lower;
    }
}
