package org.sinew.opportunistic.internal.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MatchingTest {
    @Property(seed = "1", tries = 200)
    void assignmentEarnsAsMuchAsTheBestOfAllPairings(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] profits = new double[1 + random.nextInt(4)][1 + random.nextInt(5)];
        Stream.of(profits).forEach(row -> Arrays.setAll(row, column -> random.nextInt(9) - 3));

        int[] best = Assignment.best(profits);

        assertThat(IntStream.of(best)
                        .filter(column -> column != Assignment.NONE)
                        .toArray())
                .doesNotHaveDuplicates();
        assertThat(IntStream.range(0, best.length)
                        .filter(row -> best[row] != Assignment.NONE)
                        .mapToDouble(row -> profits[row][best[row]])
                        .sum())
                .isEqualTo(most(profits, 0, 0));
    }

    private static double most(double[][] profits, int row, int taken) {
        if (row == profits.length) {
            return 0;
        }
        return IntStream.range(0, profits[row].length)
                .filter(column -> (taken & 1 << column) == 0)
                .mapToDouble(column -> profits[row][column] + most(profits, row + 1, taken | 1 << column))
                .reduce(most(profits, row + 1, taken), Math::max);
    }

    @Property(seed = "2", tries = 100)
    void chainGivesTheClustersOfMergingTheClosestPairEachTime(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] points = Stream.generate(() -> random.doubles(2).toArray())
                .limit(1 + random.nextInt(25))
                .toArray(double[][]::new);
        double height = random.nextDouble() / 2;
        List<List<Integer>> clusters = new ArrayList<>(IntStream.range(0, points.length)
                .<List<Integer>>mapToObj(point -> new ArrayList<>(List.of(point)))
                .toList());
        while (true) {
            double least = height;
            int[] pair = null;
            for (int a = 0; a < clusters.size(); a++) {
                for (int b = a + 1; b < clusters.size(); b++) {
                    List<Integer> other = clusters.get(b);
                    double mean = clusters.get(a).stream()
                            .flatMap(i -> other.stream().map(j -> Distances.squared(points[i], points[j])))
                            .mapToDouble(d -> d)
                            .average()
                            .orElseThrow();
                    pair = mean <= least ? new int[] {a, b} : pair;
                    least = Math.min(least, mean);
                }
            }
            if (pair == null) {
                break;
            }
            clusters.get(pair[0]).addAll(clusters.remove(pair[1]));
        }
        int[] expected = new int[points.length];
        IntStream.range(0, clusters.size()).forEach(k -> clusters.get(k).forEach(point -> expected[point] = k));

        assertThat(new AverageLinkage(Distances.squared(points)).cut(height)).isEqualTo(expected);
    }

    @Test
    void nearestPointsComeInOrderAndWithoutThePointItself() {
        Distances distances = Distances.squared(new double[][] {{0}, {10}, {4}, {3}, {6}});

        assertThat(distances.nearest(2, 3)).containsExactly(3, 4, 0);
        assertThat(distances.nearest(0, 9)).containsExactly(3, 2, 4, 1);
    }

    /** The label that the first window of each group gets. A group is a size, an answer and the teacher's scores. */
    private static int[] labels(double[]... groups) {
        int[] group = IntStream.range(0, groups.length)
                .flatMap(g -> IntStream.range(0, (int) groups[g][0]).map(i -> g))
                .toArray();
        double[][] scores = IntStream.of(group)
                .mapToObj(g -> Arrays.copyOfRange(groups[g], 2, 5))
                .toArray(double[][]::new);
        int[] answers = new int[group.length];
        Arrays.setAll(answers, i -> i + 1 == group.length || group[i + 1] != group[i] ? (int) groups[group[i]][1] : -1);
        int[] labels = new ClassMatcher(scores, answers, 4.5, 1)
                .labels(new AverageLinkage(new Distances(group.length, (i, j) -> group[i] == group[j] ? 1 : 5)));
        return IntStream.range(0, group.length)
                .filter(i -> i == 0 || group[i - 1] != group[i])
                .map(i -> labels[i])
                .toArray();
    }

    @Test
    void lessSureOfTwoClustersTakesTheFreeClassWhateverTheirSizes() {
        assertThat(labels(new double[] {100, -1, 0.9, 0.1, 0}, new double[] {10, -1, 0.6, 0.4, 0}))
                .containsExactly(0, 1);
        assertThat(labels(new double[] {10, -1, 0.9, 0.1, 0}, new double[] {100, -1, 0.6, 0.4, 0}))
                .containsExactly(0, 1);
    }

    @Test
    void classThatNothingResemblesStaysUnused() {
        assertThat(labels(new double[] {30, -1, 1, 0, 0}, new double[] {30, -1, 1, 0, 0}))
                .containsExactly(0, 0);
    }

    @Test
    void oneAnswerLabelsItsWholeCluster() {
        assertThat(labels(new double[] {30, -1, 0.9, 0.1, 0}, new double[] {30, 2, 0.6, 0.4, 0}))
                .containsExactly(0, 2);
    }

    @Test
    void sureStudentOverturnsOnlyAClassThatItHasMet() {
        double[] taught = {0.8, 0.2};
        double[] own = {0, 1};

        assertThat(ClassMatcher.best(ClusterMatching.corrected(taught, own, label -> 30)))
                .isEqualTo(1);
        assertThat(ClusterMatching.corrected(taught, own, label -> 30 * label))
                .containsExactly(new double[] {0.81 / 1.02, 0.21 / 1.02}, within(1e-12));
    }
}
