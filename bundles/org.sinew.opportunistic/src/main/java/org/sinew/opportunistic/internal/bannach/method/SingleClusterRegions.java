package org.sinew.opportunistic.internal.bannach.method;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Label inferring (section 5.5.2). A tree on the old features parts the clusters, and the training rows in its pure
 * leaves label them. The tree is grown by information gain with no limit but the size of a leaf, Bannach's B.
 */
final class SingleClusterRegions {

    /** The thesis's purity threshold. */
    private static final double PURE = 0.95;

    private final Regions regions;
    private final double[][] rows;
    private final int leafSize;

    /** For each feature, the rows in its order. */
    private final int[][] sorted;

    /** n log n, for every count. */
    private final double[] nats;

    /** A node's rows in the order of each feature, and the training rows that reach it. */
    private record Node(int[][] sorted, int[] training) {}

    private record Cut(int feature, double threshold, double entropy) {}

    SingleClusterRegions(Regions regions, double[][] rows, int leafSize) {
        this.regions = regions;
        this.rows = rows;
        this.leafSize = leafSize;
        sorted = IntStream.range(0, rows[0].length)
                .mapToObj(f -> IntStream.range(0, rows.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(row -> rows[row][f]))
                        .mapToInt(row -> row)
                        .toArray())
                .toArray(int[][]::new);
        nats = IntStream.rangeClosed(0, rows.length)
                .mapToDouble(n -> n == 0 ? 0 : n * Math.log(n))
                .toArray();
    }

    /** For each cluster, the training rows of each class where it is alone. A hidden cluster has none. */
    double[][] evidence(int[] clusterOf, int clusters) {
        double[][] evidence = new double[clusters][regions.classes()];
        Deque<Node> waiting = new ArrayDeque<>();
        waiting.push(new Node(sorted, IntStream.range(0, regions.rows().length).toArray()));
        while (!waiting.isEmpty()) {
            Node node = waiting.pop();
            int[] members = node.sorted()[0];
            int[] counts = new int[clusters];
            int most = clusterOf[members[0]];
            for (int row : members) {
                most = ++counts[clusterOf[row]] > counts[most] ? clusterOf[row] : most;
            }
            if (counts[most] >= PURE * members.length) {
                for (int row : node.training()) {
                    Shares.add(evidence[most], regions.truths()[row]);
                }
            } else {
                bestCut(node, clusterOf, counts).ifPresent(cut -> {
                    waiting.push(side(node, cut, true));
                    waiting.push(side(node, cut, false));
                });
            }
        }
        return evidence;
    }

    private Optional<Cut> bestCut(Node node, int[] clusterOf, int[] counts) {
        Cut best = null;
        for (int f = 0; f < sorted.length; f++) {
            int[] order = node.sorted()[f];
            int[] below = new int[counts.length];
            // The sum of n log n over the clusters on both sides, less that sum for the whole node.
            double within = 0;
            for (int size = 1; size <= order.length - leafSize; size++) {
                int cluster = clusterOf[order[size - 1]];
                int low = ++below[cluster];
                int high = counts[cluster] - low;
                within += nats[low] - nats[low - 1] + nats[high] - nats[high + 1];
                double entropy = nats[size] + nats[order.length - size] - within;
                double last = rows[order[size - 1]][f];
                double next = rows[order[size]][f];
                if (size >= leafSize && next > last && (best == null || entropy < best.entropy())) {
                    best = new Cut(f, Tree.between(last, next), entropy);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private Node side(Node node, Cut cut, boolean low) {
        int[][] kept = new int[sorted.length][];
        Arrays.setAll(kept, f -> side(node.sorted()[f], rows, cut, low));
        return new Node(kept, side(node.training(), regions.rows(), cut, low));
    }

    private static int[] side(int[] members, double[][] values, Cut cut, boolean low) {
        int[] kept = new int[members.length];
        int count = 0;
        for (int row : members) {
            if ((values[row][cut.feature()] <= cut.threshold()) == low) {
                kept[count++] = row;
            }
        }
        return Arrays.copyOf(kept, count);
    }
}
