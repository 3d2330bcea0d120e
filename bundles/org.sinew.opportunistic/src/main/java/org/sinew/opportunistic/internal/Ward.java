package org.sinew.opportunistic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Ward's minimum-variance clustering (Ward 1963), by the nearest-neighbour chain: time grows with the square of the
 * points, and memory only with their number.
 */
public final class Ward {

    private final int points;
    private final List<Merge> merges;

    /** Joins the clusters that hold two points. The cost is the rise in the sum of squares. */
    private record Merge(int one, int other, double cost) {}

    /** Clusters rows of finite values by Euclidean distance. */
    public Ward(double[][] rows) {
        points = rows.length;
        merges = agglomerate(rows);
        merges.sort(Comparator.comparingDouble(Merge::cost));
    }

    /** For each point its cluster, numbered in the order of first appearance. There are no more than points. */
    public int[] cut(int clusters) {
        int[] parent = IntStream.range(0, points).toArray();
        for (Merge merge : merges.subList(0, Math.max(0, points - Math.max(1, clusters)))) {
            parent[root(parent, merge.one())] = root(parent, merge.other());
        }
        Map<Integer, Integer> numbers = new HashMap<>();
        int[] cut = new int[points];
        for (int p = 0; p < points; p++) {
            cut[p] = numbers.computeIfAbsent(root(parent, p), root -> numbers.size());
        }
        return cut;
    }

    /** The rise in the sum of squares at each merge, cheapest first. */
    public double[] costs() {
        return merges.stream().mapToDouble(Merge::cost).toArray();
    }

    private static int root(int[] parent, int point) {
        int at = point;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    private static List<Merge> agglomerate(double[][] rows) {
        double[][] centres = Stream.of(rows).map(double[]::clone).toArray(double[][]::new);
        int[] sizes = new int[rows.length];
        Arrays.fill(sizes, 1);
        List<Merge> merges = new ArrayList<>();
        int[] chain = new int[rows.length];
        int length = 0;
        while (merges.size() < rows.length - 1) {
            // A merged cluster keeps the lower index, so point 0 is always alive.
            length = Math.max(1, length);
            int top = chain[length - 1];
            int before = length > 1 ? chain[length - 2] : -1;
            int nearest = nearest(centres, sizes, top, before);
            if (nearest != before) {
                chain[length++] = nearest;
                continue;
            }
            merges.add(new Merge(top, before, cost(centres, sizes, top, before)));
            int kept = Math.min(top, before);
            int gone = Math.max(top, before);
            double share = (double) sizes[gone] / (sizes[kept] + sizes[gone]);
            Arrays.setAll(centres[kept], f -> centres[kept][f] + share * (centres[gone][f] - centres[kept][f]));
            sizes[kept] += sizes[gone];
            sizes[gone] = 0;
            length -= 2;
        }
        return merges;
    }

    /** A tie goes to the chain's previous cluster, or the chain could run in a circle. */
    private static int nearest(double[][] centres, int[] sizes, int from, int previous) {
        int nearest = previous;
        double least = previous < 0 ? Double.POSITIVE_INFINITY : cost(centres, sizes, from, previous);
        for (int other = 0; other < sizes.length; other++) {
            if (other != from && sizes[other] > 0) {
                double cost = cost(centres, sizes, from, other);
                if (cost < least || nearest < 0) {
                    least = cost;
                    nearest = other;
                }
            }
        }
        return nearest;
    }

    private static double cost(double[][] centres, int[] sizes, int one, int other) {
        double[] a = centres[one];
        double[] b = centres[other];
        double squares = 0;
        for (int f = 0; f < a.length; f++) {
            squares += (a[f] - b[f]) * (a[f] - b[f]);
        }
        return squares * ((double) sizes[one] * sizes[other] / (sizes[one] + sizes[other]));
    }
}
