package org.sinew.opportunistic.internal.bannach.method;

import java.util.stream.Stream;

/** A tree classifier that has kept its training data, as section 5.5.2 requires. Its leaves are the regions. */
public final class Regions {

    private final Tree tree;
    private final double[][] rows;
    private final double[][] truths;
    private final double[][] shares;
    private final int[] sizes;
    private final int[] labels;

    /** Each row's truth is a class distribution, so that a teacher's scores can stand in for labels. */
    public Regions(Tree tree, double[][] rows, double[][] truths) {
        this.tree = tree;
        this.rows = rows;
        this.truths = truths;
        double[][] counts = new double[tree.leaves()][truths[0].length];
        sizes = new int[tree.leaves()];
        for (int row = 0; row < rows.length; row++) {
            int region = tree.leafOf(rows[row]);
            Shares.add(counts[region], truths[row]);
            sizes[region]++;
        }
        shares = Stream.of(counts).map(Shares::normalised).toArray(double[][]::new);
        labels = Stream.of(shares).mapToInt(Shares::best).toArray();
    }

    public static Regions of(Tree tree, double[][] rows, int[] labels, int classes) {
        double[][] truths = new double[rows.length][classes];
        for (int row = 0; row < rows.length; row++) {
            truths[row][labels[row]] = 1;
        }
        return new Regions(tree, rows, truths);
    }

    public Tree tree() {
        return tree;
    }

    public int count() {
        return sizes.length;
    }

    public int classes() {
        return truths[0].length;
    }

    public int label(int region) {
        return labels[region];
    }

    public int decide(double[] row) {
        return labels[tree.leafOf(row)];
    }

    /** For each region, its class distribution. */
    public double[][] shares() {
        return shares;
    }

    /** The region's share of the training rows. */
    double weight(int region) {
        return (double) sizes[region] / rows.length;
    }

    double[][] rows() {
        return rows;
    }

    double[][] truths() {
        return truths;
    }
}
