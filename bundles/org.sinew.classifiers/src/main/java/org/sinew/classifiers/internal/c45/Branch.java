package org.sinew.classifiers.internal.c45;

import org.jspecify.annotations.Nullable;

/** A node of a tree that is still being grown or pruned, with everything below it. */
final class Branch {
    /** A test. Values up to the threshold go left. */
    record Fork(int feature, double threshold, Branch left, Branch right) {
        boolean goesLeft(double[] row) {
            return row[feature] <= threshold;
        }
    }

    /** Null in a leaf. */
    @Nullable
    Fork fork;

    /** The branch's rows are those from here up to {@link #to} in the order of whoever is working on the tree. */
    int from;

    int to;

    /** The errors that pruning ascribes to the branch's leaves together. */
    double errors;

    Branch(int from, int to) {
        this.from = from;
        this.to = to;
    }

    int size() {
        return to - from;
    }

    Branch leafOf(double[] row) {
        Branch branch = this;
        for (Fork test = fork; test != null; test = branch.fork) {
            branch = test.goesLeft(row) ? test.left() : test.right();
        }
        return branch;
    }
}
