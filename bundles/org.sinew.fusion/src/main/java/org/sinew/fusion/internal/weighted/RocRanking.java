package org.sinew.fusion.internal.weighted;

import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Ranks features by how well each alone separates two classes (Baños 2012, section 3.1). */
final class RocRanking {
    private RocRanking() {}

    /** The columns whose area under the ROC curve is furthest from one half, the best first. */
    static int[] best(double[][] rows, int[] labels, int count) {
        double[] merits = IntStream.range(0, rows[0].length)
                .mapToDouble(f -> Math.abs(area(rows, labels, f) - 0.5))
                .toArray();
        return IntStream.range(0, merits.length)
                .boxed()
                .sorted(Comparator.comparingDouble(f -> -merits[f]))
                .limit(count)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The chance that a row labelled 1 has the greater value, with ties counting half. */
    static double area(double[][] rows, int[] labels, int feature) {
        IntFunction<double[]> sorted = label -> IntStream.range(0, rows.length)
                .filter(r -> labels[r] == label)
                .mapToDouble(r -> rows[r][feature])
                .sorted()
                .toArray();
        double[] positives = sorted.apply(1);
        double[] negatives = sorted.apply(0);
        double wins = 0;
        int below = 0;
        int notAbove = 0;
        for (double value : positives) {
            while (below < negatives.length && negatives[below] < value) {
                below++;
            }
            while (notAbove < negatives.length && negatives[notAbove] <= value) {
                notAbove++;
            }
            wins += (below + notAbove) / 2.0;
        }
        return wins / positives.length / negatives.length;
    }
}
