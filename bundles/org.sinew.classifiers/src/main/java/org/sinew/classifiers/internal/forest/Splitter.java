package org.sinew.classifiers.internal.forest;

import org.sinew.classifiers.internal.tree.Tree;

/**
 * Finds splits for one tree. A split's purity is, summed over both sides, the squares of the classes' weights divided
 * by the side's weight. The purest split is the one with the least Gini impurity.
 */
interface Splitter {
    /** The purity where there is no split: less than that of any. */
    double NONE = 0;

    /** Keeps the purest split on a stretch of the features and returns its feature, or {@link Tree#LEAF} if none. */
    int search(NodeRows node, int[] features, int from, int to);

    /** For the split that was kept, writes 0 (left) or 1 (right) at each position, and returns the threshold. */
    double divide(NodeRows node, int feature, byte[] sides);

    /** The purity of the split that was last divided. */
    double purity();
}
