package org.sinew.opportunistic.internal.transfer.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;

class MappingTest {
    private static final double RATE = 20;
    private static final Duration REACH = Duration.ofMillis(500);
    private static final int REST = 20;

    private static Identification how(Identification.Form form) {
        return new Identification(form, 10, REACH);
    }

    /** White noise between two rests, so that a delay loses nothing. */
    private static double[][] burst(SplittableRandom chance, int channels) {
        double[][] values = new double[channels][100];
        for (double[] channel : values) {
            Arrays.setAll(channel, t -> t < REST || t >= channel.length - REST ? 0 : chance.nextGaussian());
        }
        return values;
    }

    private static List<Pair> pairs(SplittableRandom chance, int count, int channels, UnaryOperator<double[][]> truth) {
        return Stream.generate(() -> burst(chance, channels))
                .limit(count)
                .map(x -> new Pair(x, truth.apply(x)))
                .toList();
    }

    private static double at(double[] series, int t) {
        return t < 0 || t >= series.length ? 0 : series[t];
    }

    private static double[][] one(int length, IntToDoubleFunction value) {
        return new double[][] {IntStream.range(0, length).mapToDouble(value).toArray()};
    }

    @Test
    void bestFitIsTheMeanOverTheChannelsThatVary() {
        // The first channel errs by 1 beside a spread of sqrt(5), the second by 4 beside 2, and the third is constant.
        double[][] measured = {{1, 2, 3, 4}, {0, 2, 0, 2}, {5, 5, 5, 5}};
        double[][] predicted = {{1, 2, 3, 5}, {2, 0, 2, 0}, {0, 0, 0, 0}};

        assertThat(BestFit.of(x -> x, List.of(new Pair(predicted, measured))))
                .isCloseTo((1 - 1 / Math.sqrt(5) - 1) / 2, within(1e-12));
    }

    @Property(tries = 25, seed = "5")
    void anyLinearFilterWithinReachIsRecovered(
            @ForAll long seed, @ForAll Identification.Form form, @ForAll @IntRange(min = 1, max = 3) int inputs) {
        SplittableRandom chance = new SplittableRandom(seed);
        int delay = chance.nextInt(-10, 9);
        double unit = Math.pow(10, chance.nextInt(-3, 4));
        double[] factors = chance.doubles(3L * inputs, -unit, unit).toArray();
        UnaryOperator<double[][]> truth = x -> one(
                x[0].length,
                t -> 7 * unit
                        + IntStream.range(0, factors.length)
                                .mapToDouble(f -> factors[f] * at(x[f / 3], t - delay - f % 3))
                                .sum());

        Mapping mapping = how(form).fit(pairs(chance, 6, inputs, truth), RATE);

        double[][] fresh = burst(chance, inputs);
        assertThat(mapping.apply(fresh)[0]).containsExactly(truth.apply(fresh)[0], within(1e-6 * unit));
    }

    @Test
    void eachInputHasAStaticDelayOfItsOwn() {
        SplittableRandom chance = new SplittableRandom(1);
        UnaryOperator<double[][]> truth = x -> one(x[0].length, t -> at(x[0], t + 9) - 2 * at(x[1], t - 8));

        Mapping mapping =
                new Identification(Identification.Form.PUBLISHED, 0, REACH).fit(pairs(chance, 4, 2, truth), RATE);

        assertThat(BestFit.of(mapping::apply, pairs(chance, 2, 2, truth))).isCloseTo(1, within(1e-6));
    }

    @Test
    void theBlendFollowsACouplingThatDiffersBetweenPostures() {
        SplittableRandom chance = new SplittableRandom(2);
        List<Pair> pairs = IntStream.range(0, 40)
                .mapToObj(p -> {
                    double[] swing = burst(chance, 1)[0];
                    double[] posture = one(swing.length, t -> p % 2)[0];
                    return new Pair(
                            new double[][] {swing, posture}, one(swing.length, t -> p % 2 == 0 ? swing[t] : -swing[t]));
                })
                .toList();

        assertThat(how(Identification.Form.PUBLISHED).heldOutFit(pairs, RATE).orElseThrow())
                .isLessThan(0.05);
        assertThat(how(Identification.Form.BLENDED).heldOutFit(pairs, RATE).orElseThrow())
                .isGreaterThan(0.2);
    }

    @Test
    void theBlendKeepsTheVarianceThatItCannotExplain() {
        SplittableRandom chance = new SplittableRandom(3);
        List<Pair> pairs = pairs(chance, 20, 1, x -> one(x[0].length, t -> x[0][t] + chance.nextGaussian()));
        Mapping mapping = how(Identification.Form.BLENDED).fit(pairs, RATE);

        double variance = pairs.stream()
                .flatMapToDouble(pair -> Arrays.stream(mapping.apply(pair.input())[0]))
                .map(y -> y * y)
                .average()
                .orElseThrow();

        // The input has a variance of 0.6 and the noise of 1.
        assertThat(variance).isCloseTo(1.6, within(0.3));
    }

    @Test
    void unrelatedSignalsFitNoBetterThanTheMeanAndTooFewGiveNoFigure() {
        SplittableRandom chance = new SplittableRandom(4);
        List<Pair> pairs = pairs(chance, 9, 3, x -> burst(chance, 2));

        for (Identification.Form form : Identification.Form.values()) {
            assertThat(how(form).heldOutFit(pairs, RATE).orElseThrow()).isNegative();
            assertThat(how(form).heldOutFit(pairs.subList(0, 1), RATE)).isEmpty();
            assertThat(how(form).heldOutFit(List.of(), RATE)).isEmpty();
        }
    }

    @Test
    void aStateIsReadBackOnlyForItsOwnChannels() {
        SplittableRandom chance = new SplittableRandom(5);
        Mapping mapping = how(Identification.Form.BLENDED).fit(pairs(chance, 4, 3, x -> burst(chance, 3)), RATE);
        Schema.Signal three = new Schema.Signal(Channel.xyz("acc", "g"), RATE);
        Schema.Signal two = new Schema.Signal(three.channels().subList(0, 2), RATE);
        double[][] fresh = burst(chance, 3);

        assertThat(Mapping.read(mapping.state(), three, three).apply(fresh)).isDeepEqualTo(mapping.apply(fresh));
        assertThatThrownBy(() -> Mapping.read(mapping.state(), two, three))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("integrate the sensor again");
    }
}
