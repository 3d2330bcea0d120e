package org.sinew.classifiers.internal.forest;

import java.util.OptionalInt;

/** How the trees of a forest are grown, with the help texts that both kinds of forest share. */
record Growth(int trees, OptionalInt featuresPerSplit, int minLeafSize, OptionalInt maxDepth, boolean bootstrap) {
    static final int MAX_TREES = 10_000;
    static final String TREES = "The number of trees.";
    static final String FEATURES_PER_SPLIT =
            "How many features are tried at each split. If not set, the square root of their number.";
    static final String MIN_LEAF_SIZE = "The fewest training windows in a leaf.";
    static final String MAX_DEPTH = "The most splits on the way to a leaf. If not set, there is no limit.";

    int featuresToTry(int features) {
        return featuresPerSplit.orElse((int) Math.sqrt(features));
    }
}
