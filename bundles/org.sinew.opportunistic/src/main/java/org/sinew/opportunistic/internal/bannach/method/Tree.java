package org.sinew.opportunistic.internal.bannach.method;

import java.util.ArrayList;
import java.util.List;
import org.sinew.api.State;

/** The tests of a decision tree, which cut a feature space into numbered leaves. */
public final class Tree {

    private static final int LEAF = -1;

    /** No test at all. */
    static final Tree STUMP = new Tree(new int[] {LEAF}, new double[1], new int[] {LEAF}, new int[] {LEAF});

    private final int[] features;
    private final double[] thresholds;
    private final int[] left;
    private final int[] right;
    private final int[] leafNumbers;
    private final int leaves;

    private record Node(int feature, double threshold, int left, int right) {}

    private Tree(int[] features, double[] thresholds, int[] left, int[] right) {
        this.features = features;
        this.thresholds = thresholds;
        this.left = left;
        this.right = right;
        leafNumbers = new int[features.length];
        int count = 0;
        for (int node = 0; node < features.length; node++) {
            leafNumbers[node] = features[node] == LEAF ? count++ : LEAF;
        }
        leaves = count;
    }

    /** Reads the layout in docs/classifiers.md, for rows of this width. The leaves' counts are not needed. */
    public static Tree read(State state, int width) {
        int[] features = state.ints("split-features");
        double[] thresholds = state.doubles("thresholds");
        int[] left = state.ints("left");
        int[] right = state.ints("right");
        int nodes = features.length;
        Stored.require(
                nodes > 0 && thresholds.length == nodes && left.length == nodes && right.length == nodes,
                "split-features");
        for (int node = 0; node < nodes; node++) {
            if (features[node] != LEAF) {
                Stored.require(features[node] >= 0 && features[node] < width, "split-features");
                Stored.require(left[node] > node && left[node] < nodes, "left");
                Stored.require(right[node] > node && right[node] < nodes, "right");
            }
        }
        return new Tree(features, thresholds, left, right);
    }

    public State state() {
        return State.builder()
                .ints("split-features", features)
                .doubles("thresholds", thresholds)
                .ints("left", left)
                .ints("right", right)
                .build();
    }

    public int leaves() {
        return leaves;
    }

    public int leafOf(double[] row) {
        int node = 0;
        while (features[node] != LEAF) {
            node = row[features[node]] <= thresholds[node] ? left[node] : right[node];
        }
        return leafNumbers[node];
    }

    /** A threshold that parts two values: halfway, unless that rounds up to the higher. */
    static double between(double lower, double higher) {
        double middle = lower / 2 + higher / 2;
        return middle >= lower && middle < higher ? middle : lower;
    }

    /** Without each test that sends fewer than {@code least} of the rows one way: they join the larger side. */
    public Tree coarsened(double[][] rows, int least) {
        List<Node> kept = new ArrayList<>();
        keep(0, List.of(rows), least, kept);
        return new Tree(
                kept.stream().mapToInt(Node::feature).toArray(),
                kept.stream().mapToDouble(Node::threshold).toArray(),
                kept.stream().mapToInt(Node::left).toArray(),
                kept.stream().mapToInt(Node::right).toArray());
    }

    private int keep(int node, List<double[]> rows, int least, List<Node> kept) {
        int number = kept.size();
        if (features[node] == LEAF) {
            kept.add(new Node(LEAF, 0, LEAF, LEAF));
            return number;
        }
        List<double[]> low = new ArrayList<>();
        List<double[]> high = new ArrayList<>();
        rows.forEach(row -> (row[features[node]] <= thresholds[node] ? low : high).add(row));
        if (Math.min(low.size(), high.size()) < least) {
            return keep(low.size() > high.size() ? left[node] : right[node], rows, least, kept);
        }
        kept.add(new Node(LEAF, 0, LEAF, LEAF));
        int first = keep(left[node], low, least, kept);
        int second = keep(right[node], high, least, kept);
        kept.set(number, new Node(features[node], thresholds[node], first, second));
        return number;
    }
}
