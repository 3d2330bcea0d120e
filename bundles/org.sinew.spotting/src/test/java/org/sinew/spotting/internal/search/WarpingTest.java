package org.sinew.spotting.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WarpingTest {
    private static final double FAR = Double.POSITIVE_INFINITY;

    /** The whole table, for parts of two values each. */
    private static double naive(double[] a, double[] b, int band) {
        int parts = a.length / 2;
        double[][] table = new double[parts + 1][parts + 1];
        Stream.of(table).forEach(row -> Arrays.fill(row, FAR));
        table[0][0] = 0;
        for (int i = 0; i < parts; i++) {
            for (int j = 0; j < parts; j++) {
                double step = Math.pow(a[2 * i] - b[2 * j], 2) + Math.pow(a[2 * i + 1] - b[2 * j + 1], 2);
                table[i + 1][j + 1] = Math.abs(i - j) > band
                        ? FAR
                        : step + Math.min(table[i][j], Math.min(table[i][j + 1], table[i + 1][j]));
            }
        }
        return Math.sqrt(table[parts][parts] / a.length);
    }

    @Property(seed = "1")
    void theDistanceIsThatOfTheNearestTemplateUnlessPastTheLimit(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 12) int parts, @ForAll @IntRange(max = 12) int band) {
        Random random = new Random(seed);
        double[] learned = random.doubles(6L * parts).toArray();
        double[] shape = random.doubles(2L * parts).toArray();
        double expected = IntStream.range(0, 3)
                .mapToDouble(t -> naive(Arrays.copyOfRange(learned, 2 * parts * t, 2 * parts * (t + 1)), shape, band))
                .min()
                .orElseThrow();
        Warping warping = new Warping(parts, band, 3);
        assertEquals(expected, warping.distance(learned, shape, Double.MAX_VALUE), 1e-12);
        assertEquals(expected, warping.distance(learned, shape, expected * 1.001), 1e-12);
        assertEquals(FAR, warping.distance(learned, shape, expected * 0.999));
    }

    @Test
    void aShiftWithinTheBandCostsNothing() {
        double[] early = {0, 2, 0, 0};
        double[] late = {0, 0, 2, 0};
        assertEquals(0, new Warping(4, 1, 1).distance(early, late, 10));
        assertEquals(Math.sqrt(2), new Warping(4, 0, 1).distance(early, late, 10));
    }

    @Test
    void templatesCoverEachKindOfExample() {
        List<double[]> shapes = DoubleStream.of(0, 1, 2, 3, 4, 50)
                .mapToObj(value -> new double[] {value})
                .toList();
        assertThat(new Warping(1, 0, 2).learn(shapes)).containsExactly(2, 50);
    }
}
