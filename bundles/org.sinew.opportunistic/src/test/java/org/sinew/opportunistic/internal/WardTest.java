package org.sinew.opportunistic.internal;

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

class WardTest {

    @Test
    void joinsWhatRaisesTheSumOfSquaresLeast() {
        Ward ward = new Ward(new double[][] {{10}, {0}, {13}, {2}, {30}});

        // 2²/2; 3²/2; (11.5 - 1)² for two pairs; (30 - 6.25)² · 4/5.
        assertThat(ward.costs()).containsExactly(new double[] {2, 4.5, 110.25, 451.25}, within(1e-9));
        assertThat(ward.cut(3)).containsExactly(0, 1, 0, 1, 2);
        assertThat(ward.cut(1)).containsOnly(0);
        assertThat(ward.cut(9)).containsExactly(0, 1, 2, 3, 4);
    }

    @Test
    void needsNoPoints() {
        assertThat(new Ward(new double[0][]).cut(2)).isEmpty();
        assertThat(new Ward(new double[][] {{1}}).cut(2)).containsExactly(0);
    }

    @Property(seed = "1", tries = 100)
    void agreesWithTryingEveryPairAtEveryStep(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 20) int points,
            @ForAll @IntRange(min = 1, max = 4) int width) {
        Random random = new Random(seed);
        double[][] rows = Stream.generate(() -> random.doubles(width).toArray())
                .limit(points)
                .toArray(double[][]::new);
        Ward ward = new Ward(rows);

        int[] clusters = IntStream.range(0, points).toArray();
        for (int count = points - 1; count >= 1; count--) {
            int[] best = null;
            for (int a = 0; a <= count; a++) {
                for (int b = 0; b < a; b++) {
                    int[] tried = merged(clusters, b, a);
                    best = best == null || squares(rows, tried) < squares(rows, best) ? tried : best;
                }
            }
            assertThat(ward.cut(count)).isEqualTo(best);
            assertThat(ward.costs()[points - 1 - count])
                    .isCloseTo(squares(rows, best) - squares(rows, clusters), within(1e-9));
            clusters = best;
        }
    }

    /** On a grid many merges cost the same, and any of them may come first. */
    @Property(seed = "2", tries = 200)
    void amongTiesEachLevelHasItsClustersAndItsSumOfSquares(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int points) {
        Random random = new Random(seed);
        double[][] rows = Stream.generate(
                        () -> random.ints(2, 0, 4).asDoubleStream().toArray())
                .limit(points)
                .toArray(double[][]::new);
        Ward ward = new Ward(rows);

        for (int count = 1; count <= points; count++) {
            assertThat(IntStream.of(ward.cut(count)).distinct()).hasSize(count);
            assertThat(squares(rows, ward.cut(count)))
                    .isCloseTo(
                            DoubleStream.of(ward.costs()).limit(points - count).sum(), within(1e-9));
        }
    }

    private static int[] merged(int[] clusters, int kept, int gone) {
        return IntStream.of(clusters)
                .map(c -> c == gone ? kept : c > gone ? c - 1 : c)
                .toArray();
    }

    private static double squares(double[][] rows, int[] clusters) {
        double squares = 0;
        for (int f = 0; f < rows[0].length; f++) {
            double[] sums = new double[rows.length];
            int[] sizes = new int[rows.length];
            for (int p = 0; p < rows.length; p++) {
                sums[clusters[p]] += rows[p][f];
                sizes[clusters[p]]++;
            }
            for (int p = 0; p < rows.length; p++) {
                squares += Math.pow(rows[p][f] - sums[clusters[p]] / sizes[clusters[p]], 2);
            }
        }
        return squares;
    }
}
