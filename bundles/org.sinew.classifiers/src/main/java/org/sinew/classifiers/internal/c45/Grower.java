package org.sinew.classifiers.internal.c45;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sinew.api.Context;
import org.sinew.api.feature.Examples;
import org.sinew.classifiers.internal.Progress;
import org.sinew.classifiers.internal.c45.GainSearch.Cut;
import org.sinew.classifiers.internal.tree.Columns;

/** Grows the unpruned tree, without recursion. */
final class Grower {
    /** Values in one task: fewer are not worth handing to another thread. */
    private static final int VALUES_PER_TASK = 100_000;

    /** A gain this far below the average, in bits, still counts as average. */
    private static final double NEARLY_AVERAGE = 1e-3;

    private final Examples examples;
    private final Context context;
    private final SortedColumn[] columns;
    private final GainSearch search;
    private final boolean[] goesLeft;

    /** Work on the features from one number up to another. */
    private interface Stretch {
        void run(int from, int to);
    }

    Grower(Examples examples, int minLeafSize, Context context) {
        this.examples = examples;
        this.context = context;
        SortedColumn[] sorted = new SortedColumn[examples.features().size()];
        Columns.forEach(examples.rows(), context, (feature, column) -> sorted[feature] = new SortedColumn(column));
        columns = sorted;
        search = new GainSearch(examples.labels(), minLeafSize);
        goesLeft = new boolean[examples.size()];
    }

    Branch grow() {
        Branch root = new Branch(0, examples.size());
        Progress progress = new Progress(context, examples.size());
        Deque<Branch> waiting = new ArrayDeque<>(List.of(root));
        while (!waiting.isEmpty()) {
            Branch branch = waiting.pop();
            Cut cut = choose(branch);
            if (cut == null) {
                progress.advance(branch.size());
            } else {
                Branch.Fork fork = divide(branch, cut);
                branch.fork = fork;
                waiting.push(fork.right());
                waiting.push(fork.left());
            }
        }
        return root;
    }

    /** Of the features' best cuts that have at least the average gain, the one with the highest gain ratio. */
    private @Nullable Cut choose(Branch branch) {
        int[] counts = new int[examples.classes().size()];
        for (int position = branch.from; position < branch.to; position++) {
            if (++counts[examples.labels()[columns[0].row(position)]] == branch.size()) {
                return null;
            }
        }
        @Nullable Cut[] found = new Cut[columns.length];
        inParallel(branch, (from, to) -> {
            for (int feature = from; feature < to; feature++) {
                found[feature] = search.best(feature, columns[feature], branch, counts);
            }
        });
        List<Cut> cuts = Arrays.stream(found).filter(Objects::nonNull).toList();
        double average = cuts.stream().mapToDouble(Cut::gain).average().orElse(0);
        Cut best = null;
        for (Cut cut : cuts) {
            if (cut.gain() >= average - NEARLY_AVERAGE
                    && (best == null || cut.ratio() > best.ratio() + GainSearch.ROUNDING)) {
                best = cut;
            }
        }
        return best;
    }

    private Branch.Fork divide(Branch branch, Cut cut) {
        SortedColumn chosen = columns[cut.feature()];
        double threshold = chosen.threshold(cut.position());
        for (int position = branch.from; position < branch.to; position++) {
            goesLeft[chosen.row(position)] = position < cut.position();
        }
        inParallel(branch, (from, to) -> {
            long[] spare = new long[branch.to - cut.position()];
            for (int feature = from; feature < to; feature++) {
                columns[feature].partition(branch.from, branch.to, goesLeft, spare);
            }
        });
        return new Branch.Fork(
                cut.feature(),
                threshold,
                new Branch(branch.from, cut.position()),
                new Branch(cut.position(), branch.to));
    }

    private void inParallel(Branch branch, Stretch work) {
        int step = Math.max(1, VALUES_PER_TASK / branch.size());
        if (step >= columns.length) {
            work.run(0, columns.length);
        } else {
            context.forEach(
                    (columns.length + step - 1) / step,
                    task -> work.run(task * step, Math.min(columns.length, (task + 1) * step)));
        }
    }
}
