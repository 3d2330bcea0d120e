package org.sinew.opportunistic.internal.bannach;

/** The help for parameters that several of the strategies have. */
final class Help {

    static final String FEATURES = "The features of the new sensor's channels and magnitudes.";
    static final String ALL_FEATURES = "The features of every sensor's channels and magnitudes, old and new.";
    static final String TREE = "The classifier that grows decision trees.";
    static final String PLAUSIBILITY = "How far a region's class shares may move, from 0 to 1. Lower takes less risk.";
    static final String LEAF_SIZE = "The fewest windows in a region that labels a cluster. Higher takes less risk.";
    static final String CLUSTERS = "The most clusters to try; by default a quarter more than there are activities.";
    static final String BAGGING = "The share of ten resampled solutions that must agree on a change; 0 for no bagging.";
    static final String PRE_LABELS = "How many of the user's answers label clusters. The others serve fault reduction.";
    static final String FAULT_REDUCTION =
            "On how many answered disagreements a solution is tested. It must be right in three quarters of them.";
    static final String LABELS = "The fewest labels to learn from. The model's decisions make up for missing answers.";

    private Help() {}
}
