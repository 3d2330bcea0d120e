package org.sinew.classifiers.internal.forest;

import java.util.SplittableRandom;
import org.sinew.classifiers.internal.tree.Tree;

/** One split for each feature, at a threshold drawn evenly between its least and greatest value in the node. */
final class RandomSplitter implements Splitter {
    private final double[][] columns;
    private final int minLeafSize;
    private final SplittableRandom random;
    private double kept;
    private double purity;

    /** The columns hold no negative zero. */
    RandomSplitter(double[][] columns, int minLeafSize, SplittableRandom random) {
        this.columns = columns;
        this.minLeafSize = minLeafSize;
        this.random = random;
    }

    @Override
    public int search(NodeRows node, int[] features, int from, int to) {
        purity = NONE;
        int chosen = Tree.LEAF;
        double enough = node.greatestPurity();
        for (int i = from; i < to && purity < enough; i++) {
            double[] column = columns[features[i]];
            double threshold = drawThreshold(column, node.rows, node.from, node.to);
            double found = purityAt(threshold, column, node);
            if (found > purity) {
                purity = found;
                kept = threshold;
                chosen = features[i];
            }
        }
        return chosen;
    }

    @Override
    public double purity() {
        return purity;
    }

    private double purityAt(double threshold, double[] column, NodeRows node) {
        int right = 0;
        long leftSquares = 0;
        long rightSquares = 0;
        for (int run = 0; run < node.runs; run++) {
            int above = weightAbove(threshold, column, node, run);
            int below = node.runWeights[run] - above;
            right += above;
            leftSquares += (long) below * below;
            rightSquares += (long) above * above;
        }
        int left = node.weight - right;
        return left < minLeafSize || right < minLeafSize
                ? NONE
                : (double) leftSquares / left + (double) rightSquares / right;
    }

    @Override
    public double divide(NodeRows node, int feature, byte[] sides) {
        double[] column = columns[feature];
        for (int position = node.from; position < node.to; position++) {
            sides[position] = (byte) side(column[node.rows[position]], kept);
        }
        return kept;
    }

    private double drawThreshold(double[] column, int[] rows, int from, int to) {
        double least = column[rows[from]];
        double greatest = least;
        for (int position = from + 1; position < to; position++) {
            double value = column[rows[position]];
            if (value < least) {
                least = value;
            }
            if (value > greatest) {
                greatest = value;
            }
        }
        double share = random.nextDouble();
        double threshold = (1 - share) * least + share * greatest + 0.0;
        return threshold >= least && threshold < greatest ? threshold : least;
    }

    private static int weightAbove(double threshold, double[] column, NodeRows node, int run) {
        int[] rows = node.rows;
        int[] weights = node.weights;
        int end = node.runStarts[run + 1];
        int above = 0;
        for (int position = node.runStarts[run]; position < end; position++) {
            above += weights[position] * side(column[rows[position]], threshold);
        }
        return above;
    }

    /** 1 if the value is above the threshold, read from a sign because a branch could not be predicted. */
    private static int side(double value, double threshold) {
        return (int) (Double.doubleToRawLongBits(threshold - value) >>> 63);
    }
}
