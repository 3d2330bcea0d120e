package org.sinew.opportunistic.internal.transfer.mapping;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Sinew's mapping: a linear one for each kind of movement, since limbs are coupled differently from one movement to the
 * next. Each is fitted mostly to its own windows. docs/transfer.md tells how the constants were chosen.
 */
final class Blend {
    private static final int TAPS_EACH_WAY = 10;
    /** The weight of a kind's own windows; the rest goes to all kinds alike. */
    private static final double OWN_WEIGHT = 0.75;
    /** The ridge for each unit of variance that one mapping leaves unexplained, so an exact relation has none. */
    private static final double RIDGE = 0.1;

    private static final double MOST_GAIN = 4;

    private Blend() {}

    /** The nearest samples, for derivatives, and even steps out to {@code reach} samples either way. */
    static Taps taps(int inputs, int reach) {
        IntStream far = IntStream.rangeClosed(-TAPS_EACH_WAY, TAPS_EACH_WAY)
                .map(i -> Integer.signum(i) * Math.round((float) Math.abs(i) * reach / TAPS_EACH_WAY));
        return new Taps(
                inputs,
                IntStream.concat(IntStream.of(-1, 1), far).distinct().sorted().toArray());
    }

    /**
     * For each group of standardised windows, the coefficients for {@link Taps#filter}.
     *
     * @param lifelike whether to give each output its true variance, where least squares gives only what it explains
     */
    static List<double[]> coefficients(Taps taps, List<List<Pair>> groups, boolean lifelike) {
        int stride = Taps.stride(groups.stream().flatMap(List::stream).toList());
        List<Equations> parts = groups.stream()
                .map(group -> Equations.of(taps.rows(group, stride), taps.columns()))
                .toList();
        Equations all = Equations.pooled(parts, part -> 1.0 / parts.size());
        double[][] plain = all.solve(Equations.NO_RIDGE);
        double unexplained = IntStream.range(0, plain.length)
                .mapToDouble(i -> all.meanSquaredError(i, plain[i]))
                .average()
                .orElseThrow();
        return parts.stream()
                .map(own -> {
                    Equations local =
                            Equations.pooled(List.of(own, all), part -> part == 0 ? OWN_WEIGHT : 1 - OWN_WEIGHT);
                    double[][] solutions = local.solve(Equations.NO_RIDGE + RIDGE * unexplained);
                    return IntStream.range(0, solutions.length)
                            .mapToObj(i -> lifelike ? amplified(local, i, solutions[i]) : solutions[i])
                            .flatMapToDouble(Arrays::stream)
                            .toArray();
                })
                .toList();
    }

    private static double[] amplified(Equations equations, int output, double[] solution) {
        double predicted = equations.predictedVariance(solution);
        double gain = predicted > 0 ? Math.min(MOST_GAIN, Math.sqrt(equations.variance(output) / predicted)) : 1;
        double[] amplified = Arrays.stream(solution).map(value -> gain * value).toArray();
        amplified[0] += (1 - gain) * equations.mean(output);
        return amplified;
    }
}
