package org.sinew.classifiers.internal.c45;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sinew.api.feature.Examples;

/** Error-based pruning with subtree raising (Quinlan 1993), without recursion. */
final class Pruner {
    /** The simpler of two trees wins unless it is expected to make this many more errors. */
    private static final double MARGIN = 0.1;

    private final Examples examples;
    private final ErrorEstimate estimate;

    /** The rows, arranged so that each branch's are a stretch. */
    private final int[] order;

    /** A branch to deal with: first on the way down, and again once its children are done. */
    private record Visit(Branch branch, boolean childrenDone) {}

    Pruner(Examples examples, ErrorEstimate estimate) {
        this.examples = examples;
        this.estimate = estimate;
        order = IntStream.range(0, examples.size()).toArray();
    }

    /** Makes a leaf of each branch that gets no more training rows right than a leaf would. */
    void collapse(Branch root) {
        walkUp(root, branch -> {
            Branch.Fork fork = branch.fork;
            double asLeaf = branch.size() - largest(classCounts(branch));
            branch.errors = fork == null ? asLeaf : fork.left().errors + fork.right().errors;
            if (branch.errors >= asLeaf) {
                branch.fork = null;
            }
            return false;
        });
    }

    /** Replaces each branch by a leaf or by its larger child, where that is expected to do as well. */
    void prune(Branch root) {
        walkUp(root, this::simplify);
    }

    /** The branch's rows by class, after {@link #collapse} or {@link #prune}. */
    int[] classCounts(Branch branch) {
        int[] counts = new int[examples.classes().size()];
        for (int position = branch.from; position < branch.to; position++) {
            counts[examples.labels()[order[position]]]++;
        }
        return counts;
    }

    /** Hands each branch to the action after its children. If that returns true, the branch is walked again. */
    private void walkUp(Branch root, Predicate<Branch> action) {
        Deque<Visit> waiting = new ArrayDeque<>(List.of(new Visit(root, false)));
        while (!waiting.isEmpty()) {
            Visit visit = waiting.pop();
            Branch branch = visit.branch();
            Branch.Fork fork = branch.fork;
            if (fork != null && !visit.childrenDone()) {
                distribute(branch, fork);
                waiting.push(new Visit(branch, true));
                waiting.push(new Visit(fork.right(), false));
                waiting.push(new Visit(fork.left(), false));
            } else if (action.test(branch)) {
                waiting.push(new Visit(branch, false));
            }
        }
    }

    private void distribute(Branch branch, Branch.Fork fork) {
        int middle = branch.from;
        for (int position = branch.from; position < branch.to; position++) {
            int row = order[position];
            if (fork.goesLeft(examples.rows()[row])) {
                order[position] = order[middle];
                order[middle++] = row;
            }
        }
        fork.left().from = branch.from;
        fork.left().to = middle;
        fork.right().from = middle;
        fork.right().to = branch.to;
    }

    /** Returns whether a child was raised, whose leaves then have new rows. */
    private boolean simplify(Branch branch) {
        double asLeaf = leafErrors(classCounts(branch));
        branch.errors = asLeaf;
        Branch.Fork fork = branch.fork;
        if (fork == null) {
            return false;
        }
        double asItIs = fork.left().errors + fork.right().errors;
        boolean leftIsLarger = fork.left().size() > fork.right().size();
        Branch larger = leftIsLarger ? fork.left() : fork.right();
        double raised = errorsWithSibling(larger, leftIsLarger ? fork.right() : fork.left());
        if (asLeaf <= asItIs + MARGIN && asLeaf <= raised + MARGIN) {
            branch.fork = null;
        } else if (raised <= asItIs + MARGIN) {
            branch.fork = larger.fork;
            return true;
        } else {
            branch.errors = asItIs;
        }
        return false;
    }

    /** The errors of a branch that also takes its sibling's rows. Only the leaves that they reach are counted anew. */
    private double errorsWithSibling(Branch branch, Branch sibling) {
        Map<Branch, int[]> reached = new LinkedHashMap<>();
        for (int position = sibling.from; position < sibling.to; position++) {
            int row = order[position];
            reached.computeIfAbsent(branch.leafOf(examples.rows()[row]), this::classCounts)[examples.labels()[row]]++;
        }
        double errors = branch.errors;
        for (Map.Entry<Branch, int[]> leaf : reached.entrySet()) {
            errors += leafErrors(leaf.getValue()) - leaf.getKey().errors;
        }
        return errors;
    }

    private double leafErrors(int[] counts) {
        int rows = Arrays.stream(counts).sum();
        return estimate.of(rows, rows - largest(counts));
    }

    private static int largest(int[] counts) {
        return Arrays.stream(counts).max().orElseThrow();
    }
}
