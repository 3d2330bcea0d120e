package org.sinew.classifiers.internal.tree;

import java.util.Arrays;
import org.sinew.api.State;

/** Collects the state of a {@link Tree}. A node is added after its parent, and a left child before its sibling. */
public final class TreeBuilder {
    /** The parent of the root. */
    public static final int NO_PARENT = -1;

    private static final int FIRST_CAPACITY = 256;

    private int[] features = new int[FIRST_CAPACITY];
    private double[] thresholds = new double[FIRST_CAPACITY];
    private int[] left = new int[FIRST_CAPACITY];
    private int[] right = new int[FIRST_CAPACITY];
    private int[] countStarts = new int[FIRST_CAPACITY];
    private int[] countClasses = new int[FIRST_CAPACITY];
    private double[] counts = new double[FIRST_CAPACITY];
    private int nodes;
    private int countsSize;

    /** Adds a test and returns its number. */
    public int split(int parent, int feature, double threshold) {
        if (nodes == features.length) {
            features = Arrays.copyOf(features, 2 * nodes);
            thresholds = Arrays.copyOf(thresholds, 2 * nodes);
            left = Arrays.copyOf(left, 2 * nodes);
            right = Arrays.copyOf(right, 2 * nodes);
            countStarts = Arrays.copyOf(countStarts, 2 * nodes);
        }
        int node = nodes++;
        features[node] = feature;
        thresholds[node] = threshold;
        left[node] = Tree.LEAF;
        right[node] = Tree.LEAF;
        countStarts[node] = countsSize;
        if (parent != NO_PARENT) {
            int[] side = left[parent] == Tree.LEAF ? left : right;
            side[parent] = node;
        }
        return node;
    }

    /** Adds a leaf, whose classes follow by {@link #count}. */
    public void leaf(int parent) {
        split(parent, Tree.LEAF, 0);
    }

    /** Says how many rows of a class are in the leaf that was added last. */
    public void count(int label, int rows) {
        if (countsSize == counts.length) {
            countClasses = Arrays.copyOf(countClasses, 2 * countsSize);
            counts = Arrays.copyOf(counts, 2 * countsSize);
        }
        countClasses[countsSize] = label;
        counts[countsSize++] = rows;
    }

    public State build() {
        int[] starts = Arrays.copyOf(countStarts, nodes + 1);
        starts[nodes] = countsSize;
        return State.builder()
                .ints("split-features", Arrays.copyOf(features, nodes))
                .doubles("thresholds", Arrays.copyOf(thresholds, nodes))
                .ints("left", Arrays.copyOf(left, nodes))
                .ints("right", Arrays.copyOf(right, nodes))
                .ints("count-starts", starts)
                .ints("count-classes", Arrays.copyOf(countClasses, countsSize))
                .doubles("counts", Arrays.copyOf(counts, countsSize))
                .build();
    }
}
