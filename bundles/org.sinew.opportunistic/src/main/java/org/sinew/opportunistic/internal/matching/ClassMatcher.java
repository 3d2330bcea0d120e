package org.sinew.opportunistic.internal.matching;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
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

    /** Each cut is matched this often, with this much noise on the log odds, so that a close call has little effect. */
    private static final int DRAWS = 16;

    private static final double NOISE = 0.55;

    /** A cluster of this many windows has half a vote. */
    private static final double HALF_VOTE = 3;

    /** How far a class's scores are measured against its best cluster's: the teacher is shy of some on a new wearer. */
    private static final double LEVELLING = 0.8;

    private static final double LEVELLING_FLOOR = 0.05;

    // What a window's log score for its cluster's class gains.
    private static final double PER_DOUBT = 1.3;
    private static final double FOR_SOLE_CLAIM = 4;
    private static final double FOR_SHARED_CLAIM = 1;

    /** In a cluster with an answer, a class that was not given loses this much of its log score. */
    private static final double AGAINST_ANSWER = 10;

    private final double[][] scores;
    private final int[] answers;
    private final double exclusion;
    private final int classes;
    private final Random random;

    /** With the teacher's mean scores, and how often each class was the answer. */
    private record Cluster(int size, double[] taught, int[] told) {
        double vote() {
            return size / (size + HALF_VOTE);
        }

        boolean isAnswered() {
            return IntStream.of(told).sum() > 0;
        }
    }

    ClassMatcher(double[][] scores, int[] answers, double exclusion, long seed) {
        this.scores = scores;
        this.answers = answers;
        this.exclusion = exclusion;
        classes = scores[0].length;
        random = new Random(seed);
    }

    /** The first of the highest. */
    static int best(double[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            best = values[i] > values[best] ? i : best;
        }
        return best;
    }

    /** A window follows its cluster only as far as its own scores allow, which saves a minority in a mixed cluster. */
    int[] labels(AverageLinkage tree) {
        double[][] logs = Stream.of(scores).map(ClassMatcher::logs).toArray(double[][]::new);
        for (double height : HEIGHTS) {
            int[] members = tree.cut(height);
            double[][] favours = favours(clusters(members));
            for (int i = 0; i < logs.length; i++) {
                for (int c = 0; c < classes; c++) {
                    logs[i][c] += favours[members[i]][c] / HEIGHTS.length;
                }
            }
        }
        return IntStream.range(0, logs.length)
                .map(i -> answers[i] == UNANSWERED ? best(logs[i]) : answers[i])
                .toArray();
    }

    private List<Cluster> clusters(int[] members) {
        Map<Integer, List<Integer>> windows = IntStream.range(0, members.length)
                .boxed()
                .collect(Collectors.groupingBy(i -> members[i], TreeMap::new, Collectors.toList()));
        return windows.values().stream()
                .map(own -> {
                    double[] taught = new double[classes];
                    int[] told = new int[classes];
                    for (int i : own) {
                        Arrays.setAll(taught, c -> taught[c] + scores[i][c] / own.size());
                        Arrays.setAll(told, c -> told[c] + (answers[i] == c ? 1 : 0));
                    }
                    return new Cluster(own.size(), taught, told);
                })
                .toList();
    }

    /** For each cluster, what its windows' log scores gain. */
    private double[][] favours(List<Cluster> clusters) {
        double[][] evidence = evidence(clusters);
        double[][] favours = new double[clusters.size()][classes];
        for (int draw = 0; draw < DRAWS; draw++) {
            int[] chosen = new int[clusters.size()];
            boolean[] sole = new boolean[clusters.size()];
            match(clusters, evidence, chosen, sole);
            for (int k = 0; k < chosen.length; k++) {
                Cluster cluster = clusters.get(k);
                double[] taught = cluster.taught();
                double doubt =
                        StrictMath.log((taught[best(taught)] + TEACHER_FLOOR) / (taught[chosen[k]] + TEACHER_FLOOR));
                double claim = sole[k] || cluster.isAnswered() ? FOR_SOLE_CLAIM : FOR_SHARED_CLAIM;
                favours[k][chosen[k]] += (PER_DOUBT * doubt + cluster.vote() * claim) / DRAWS;
            }
        }
        return favours;
    }

    /** For each cluster, a log score for each class. */
    private double[][] evidence(List<Cluster> clusters) {
        double[] peaks = new double[classes];
        clusters.stream()
                .filter(cluster -> cluster.size() >= HALF_VOTE)
                .forEach(cluster -> Arrays.setAll(peaks, c -> Math.max(peaks[c], cluster.taught()[c])));
        return clusters.stream()
                .map(cluster -> {
                    double[] logs = logs(cluster.taught());
                    boolean answered = cluster.isAnswered();
                    Arrays.setAll(
                            logs,
                            c -> logs[c]
                                    - LEVELLING * StrictMath.log(peaks[c] + LEVELLING_FLOOR)
                                    - (answered && cluster.told()[c] == 0 ? AGAINST_ANSWER : 0));
                    return logs;
                })
                .toArray(double[][]::new);
    }

    /** One draw. Each class goes to at most one sole claimant, and the other clusters take their favourite. */
    private void match(List<Cluster> clusters, double[][] evidence, int[] chosen, boolean[] sole) {
        double[][] profits = new double[classes][clusters.size()];
        for (int k = 0; k < chosen.length; k++) {
            double[] noisy = DoubleStream.of(evidence[k])
                    .map(log -> log + NOISE * random.nextGaussian())
                    .toArray();
            chosen[k] = best(noisy);
            for (int c = 0; c < classes; c++) {
                profits[c][k] = clusters.get(k).vote() * (exclusion + noisy[c] - noisy[chosen[k]]);
            }
        }
        int[] claimants = Assignment.best(profits);
        for (int c = 0; c < classes; c++) {
            if (claimants[c] != Assignment.NONE) {
                chosen[claimants[c]] = c;
                sole[claimants[c]] = true;
            }
        }
    }

    private static double[] logs(double[] scores) {
        return DoubleStream.of(scores)
                .map(score -> StrictMath.log(score + TEACHER_FLOOR))
                .toArray();
    }
}
