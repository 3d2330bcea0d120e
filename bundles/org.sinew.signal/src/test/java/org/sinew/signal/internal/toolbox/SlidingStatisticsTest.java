package org.sinew.signal.internal.toolbox;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sinew.signal.internal.toolbox.Rows.assertRows;
import static org.sinew.signal.internal.toolbox.Rows.plan;
import static org.sinew.signal.internal.toolbox.Rows.row;
import static org.sinew.signal.internal.toolbox.Rows.run;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.sinew.api.data.Block;

class SlidingStatisticsTest {
    private static Block filtered(SlidingFilter.Statistic statistic, int samples, double... values) {
        return run(
                plan(new SlidingFilter(), new SlidingFilter.Parameters(statistic, samples), "a"),
                DoubleStream.of(values).mapToObj(value -> row(value)).toArray(double[][]::new));
    }

    private static double naive(SlidingFilter.Statistic statistic, double[] window) {
        double[] there =
                DoubleStream.of(window).filter(Double::isFinite).sorted().toArray();
        if (there.length == 0) {
            return NaN;
        }
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, window.length)
                .filter(i -> Double.isFinite(window[i]))
                .forEach(i -> line.addData(i, window[i]));
        return switch (statistic) {
            case MEAN -> StatUtils.mean(there);
            case VARIANCE -> StatUtils.variance(there);
            case STD -> Math.sqrt(StatUtils.variance(there));
            case SUM -> StatUtils.sum(there);
            case RMS -> Math.sqrt(StatUtils.sumSq(there) / there.length);
            case SLOPE -> there.length < 2 ? 0 : line.getSlope();
            case MIN -> StatUtils.min(there);
            case MAX -> StatUtils.max(there);
            case MEDIAN -> StatUtils.percentile(there, 50);
            case RANGE -> StatUtils.max(there) - StatUtils.min(there);
        };
    }

    @Property(seed = "1", tries = 60)
    void everyStatisticIsThatOfThePlainWindow(@ForAll long seed, @ForAll @IntRange(min = 1, max = 12) int samples) {
        Random random = new Random(seed);
        double[] values = DoubleStream.generate(() -> switch (random.nextInt(12)) {
                    case 0, 1, 2 -> NaN;
                    case 3 -> 1e9 * random.nextGaussian();
                    case 4, 5 -> random.nextInt(2);
                    default -> random.nextGaussian();
                })
                .limit(90)
                .toArray();
        for (SlidingFilter.Statistic statistic : SlidingFilter.Statistic.values()) {
            double[] actual = filtered(statistic, samples, values).channel(0);
            for (int i = 0; i < values.length; i++) {
                double expected = naive(statistic, Arrays.copyOfRange(values, Math.max(0, i + 1 - samples), i + 1));
                assertEquals(
                        expected,
                        actual[i],
                        Double.isFinite(expected) ? 1e-6 * (1 + Math.abs(expected)) : 0,
                        statistic + " at " + i);
            }
        }
    }

    @Test
    void aSpikeThatDiesAwayLeavesNoTrace() {
        double[] values = {0, 1.1e10, 1.3e8, 1.7e6, 1.9e4, 230, 1, 2, 3, 4, 5, 6, 7, 8};
        assertEquals(6, filtered(SlidingFilter.Statistic.VARIANCE, 8, values).channel(0)[13], 1e-9);
    }

    @Test
    void aSpikeBeforeAMissingValueLeavesNoTrace() {
        assertEquals(
                0.5,
                filtered(SlidingFilter.Statistic.VARIANCE, 3, 1e12, 1, 2, NaN).channel(0)[3],
                1e-9);
    }

    @Property(seed = "2", tries = 30)
    void correlationIsPearsons(@ForAll long seed) {
        Random random = new Random(seed);
        double[] a = random.doubles(40).map(value -> 1000 + 100 * value).toArray();
        double[] b = DoubleStream.of(a)
                .map(value -> random.nextGaussian() - value / 50)
                .toArray();
        Block result = run(
                plan(new Correlate(), new Correlate.Parameters("a", "b", 7), "a", "b"),
                IntStream.range(0, 40).mapToObj(i -> row(a[i], b[i])).toArray(double[][]::new));
        for (int to = 7; to <= 40; to++) {
            assertEquals(
                    new PearsonsCorrelation()
                            .correlation(Arrays.copyOfRange(a, to - 7, to), Arrays.copyOfRange(b, to - 7, to)),
                    result.channel(0)[to - 1],
                    1e-8);
        }
    }

    @Test
    void correlationLeavesOutHalfPairsAndIsMissingWithoutSpread() {
        assertRows(
                run(
                        plan(new Correlate(), new Correlate.Parameters("1", "2", 3), "a", "b"),
                        row(1, 5),
                        row(2, 3),
                        row(50, NaN),
                        row(3, 3)),
                row(NaN),
                row(-1),
                row(-1),
                row(NaN));
    }
}
