package org.sinew.opportunistic.internal.bannach.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DependencyGraphTest {

    private static final int[][] CHAIN = {{3, 1, 0}, {0, 5, 0}, {0, 0, 2}};
    private static final double[][] SHARES = {{1, 0, 0}, {0.2, 0, 0.8}, {0, 1, 0}};

    @Test
    void clustersThatShareARegionFormAGroup() {
        DependencyGraph graph = new DependencyGraph(CHAIN, SHARES);

        assertThat(graph.groups(new int[] {-1, -1, -1})).containsExactly(new int[] {1, 0}, new int[] {2});
        assertThat(graph.complete(new int[] {-1, -1, -1}, 100)).containsExactly(0, 2, 1);
    }

    @Test
    void aGivenLabelIsKept() {
        assertThat(new DependencyGraph(CHAIN, SHARES).complete(new int[] {-1, -1, 0}, 100))
                .containsExactly(0, 2, 0);
    }

    @Property(seed = "1", tries = 300)
    void findsWhatTryingAllLabellingsFinds(@ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int clusters) {
        Random random = new Random(seed);
        int[][] counts = counts(random, clusters);
        double[][] shares = shares(random, 3);
        int[] given = IntStream.range(0, clusters)
                .map(k -> random.nextInt(4) == 0 ? random.nextInt(3) : -1)
                .toArray();

        double least = Double.POSITIVE_INFINITY;
        for (int code = 0; code < Math.pow(3, clusters); code++) {
            int[] labels = given.clone();
            for (int k = 0, rest = code; k < clusters; k++, rest /= 3) {
                labels[k] = given[k] < 0 ? rest % 3 : given[k];
            }
            least = Math.min(least, weightedPlausibility(counts, shares, labels));
        }

        assertThat(weightedPlausibility(counts, shares, new DependencyGraph(counts, shares).complete(given, 2000)))
                .isCloseTo(least, within(1e-7));
    }

    @Property(seed = "2", tries = 10)
    void aGroupTooLargeToSearchGetsLabelsThatNoSingleChangeImproves(@ForAll long seed) {
        Random random = new Random(seed);
        int[][] counts = counts(random, 40);
        double[][] shares = shares(random, 20);

        int[] found = new DependencyGraph(counts, shares)
                .complete(IntStream.generate(() -> -1).limit(40).toArray(), 500);

        for (int change = 0; change < 40 * 20; change++) {
            int[] changed = found.clone();
            changed[change / 20] = change % 20;
            assertThat(weightedPlausibility(counts, shares, changed))
                    .isGreaterThan(weightedPlausibility(counts, shares, found) - 1e-7);
        }
    }

    private static int[][] counts(Random random, int clusters) {
        int[][] counts = new int[clusters][4];
        for (int[] cluster : counts) {
            cluster[random.nextInt(4)] += 1 + random.nextInt(9);
            cluster[random.nextInt(4)] += random.nextInt(9);
        }
        return counts;
    }

    private static double[][] shares(Random random, int classes) {
        return Stream.generate(() -> Shares.normalised(random.doubles(classes).toArray()))
                .limit(4)
                .toArray(double[][]::new);
    }

    /** Step 1 of the procedure in section 6.3, as it is written. */
    private static double weightedPlausibility(int[][] counts, double[][] shares, int[] labels) {
        double sum = 0;
        for (int region = 0; region < shares.length; region++) {
            double[] projected = new double[shares[region].length];
            for (int k = 0; k < counts.length; k++) {
                projected[labels[k]] += counts[k][region];
            }
            sum += DoubleStream.of(projected).sum() * Shares.plausibility(Shares.normalised(projected), shares[region]);
        }
        return sum;
    }
}
