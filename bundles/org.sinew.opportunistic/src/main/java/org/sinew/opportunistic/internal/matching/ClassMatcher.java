package org.sinew.opportunistic.internal.matching;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Labels windows by matching their clusters to classes. A cluster may leave the teacher's favourite for a class that no
 * other cluster claims. All but the smallest clusters count alike, so the shares of the activities do not enter, and a
 * class that nothing resembles stays unused.
 */
final class ClassMatcher {
    static final int UNANSWERED = -1;

    /** Added to the teacher's scores, which are seldom as sure as a zero says. */
    static final double TEACHER_FLOOR = 0.01;

    /** No one height gives the activities, so the tree is cut at each, in units of the distance between neighbours. */
    private static final double[] HEIGHTS = {1.3, 1.45, 1.6, 1.75, 1.9};

    /** A cluster of this many windows has half a vote. */
    private static final double HALF_VOTE = 3;

    // What a window's log score for its cluster's class gains.
    private static final double PER_DOUBT = 1.3;
    private static final double FOR_SOLE_CLAIM = 3;
    private static final double FOR_SHARED_CLAIM = 0.5;

    /** In a cluster with an answer, the teacher counts as this much of one. */
    private static final double TEACHER_AS_ANSWER = 0.02;

    private final double[][] scores;
    private final int[] answers;
    private final double exclusion;
    private final int classes;

    ClassMatcher(double[][] scores, int[] answers, double exclusion) {
        this.scores = scores;
        this.answers = answers;
        this.exclusion = exclusion;
        classes = scores[0].length;
    }

    /** The first of the highest. */
    static int best(double[] values) {
        return IntStream.range(0, values.length).reduce(0, (best, next) -> values[next] > values[best] ? next : best);
    }

    /** A window follows its cluster only as far as its own scores allow, which saves a minority in a mixed cluster. */
    int[] labels(AverageLinkage tree) {
        double[][] logs = Stream.of(scores).map(ClassMatcher::logs).toArray(double[][]::new);
        for (double height : HEIGHTS) {
            favour(tree.cut(height), logs);
        }
        return IntStream.range(0, logs.length).map(i -> answers[i] == UNANSWERED ? best(logs[i]) : answers[i]).toArray();
    }

    private void favour(int[] clusters, double[][] logs) {
        int count = IntStream.of(clusters).max().orElseThrow() + 1;
        double[][] taught = new double[count][classes];
        double[][] told = new double[count][classes];
        int[] sizes = new int[count];
        for (int i = 0; i < clusters.length; i++) {
            sizes[clusters[i]]++;
            for (int c = 0; c < classes; c++) {
                taught[clusters[i]][c] += scores[i][c];
                told[clusters[i]][c] += answers[i] == c ? 1 : 0;
            }
        }
        int[] chosen = new int[count];
        double[] bonus = new double[count];
        double[][] profits = new double[classes][count];
        for (int k = 0; k < count; k++) {
            for (int c = 0; c < classes; c++) {
                taught[k][c] /= sizes[k];
                told[k][c] += TEACHER_AS_ANSWER * taught[k][c];
            }
            chosen[k] = best(told[k]);
            boolean answered = DoubleStream.of(told[k]).sum() > 1;
            bonus[k] = answered ? FOR_SOLE_CLAIM : FOR_SHARED_CLAIM;
            for (int c = 0; c < classes; c++) {
                profits[c][k] = vote(sizes[k]) * (exclusion - doubt(answered ? told[k] : taught[k], c));
            }
        }
        int[] claimants = Assignment.best(profits);
        for (int c = 0; c < classes; c++) {
            if (claimants[c] != Assignment.NONE) {
                chosen[claimants[c]] = c;
                bonus[claimants[c]] = FOR_SOLE_CLAIM;
            }
        }
        for (int i = 0; i < clusters.length; i++) {
            int k = clusters[i];
            logs[i][chosen[k]] += (PER_DOUBT * doubt(taught[k], chosen[k]) + vote(sizes[k]) * bonus[k]) / HEIGHTS.length;
        }
    }

    private static double vote(int size) {
        return size / (size + HALF_VOTE);
    }

    /** The log odds of the favourite against a class. */
    private static double doubt(double[] scores, int label) {
        return StrictMath.log((scores[best(scores)] + TEACHER_FLOOR) / (scores[label] + TEACHER_FLOOR));
    }

    private static double[] logs(double[] scores) {
        return DoubleStream.of(scores).map(score -> StrictMath.log(score + TEACHER_FLOOR)).toArray();
    }
}
