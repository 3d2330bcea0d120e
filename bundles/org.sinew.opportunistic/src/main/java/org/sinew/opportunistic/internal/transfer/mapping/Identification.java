package org.sinew.opportunistic.internal.transfer.mapping;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How a mapping is learned from windows of two sensors.
 *
 * @param q the past samples that the published form takes, after its static delay
 * @param reach how far either way a static delay or a tap may lie
 */
public record Identification(Form form, int q, Duration reach) {
    public static final int MOST_CHANNELS = 16;

    private static final int BLOCKS = 9;

    /** The kind of mapping. */
    public enum Form {
        BLENDED,
        PUBLISHED
    }

    /** The mapping for use, from one pair or more at a rate. */
    public Mapping fit(List<Pair> pairs, double rateHz) {
        return fit(pairs, rateHz, true);
    }

    /** BestFit on a third of the pairs, of least squares on the others; empty if those are too few for that. */
    public OptionalDouble heldOutFit(List<Pair> pairs, double rateHz) {
        // Whole stretches are held out, since neighbouring windows may share samples.
        Map<Boolean, List<Pair>> held = IntStream.range(0, pairs.size())
                .boxed()
                .collect(Collectors.partitioningBy(
                        p -> p * Math.min(BLOCKS, pairs.size()) / pairs.size() % 3 == 1,
                        Collectors.mapping(pairs::get, Collectors.toList())));
        List<Pair> test = held.getOrDefault(true, List.of());
        List<Pair> training = held.getOrDefault(false, List.of());
        if (test.isEmpty()
                || Pair.samples(training) < 2L * unknowns(pairs.get(0).input().length, rateHz)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(BestFit.of(fit(training, rateHz, false)::apply, test));
    }

    private Mapping fit(List<Pair> pairs, double rateHz, boolean lifelike) {
        Scale inputs = Scale.of(pairs.stream().map(Pair::input).toList());
        Scale outputs = Scale.of(pairs.stream().map(Pair::output).toList());
        List<Pair> standard = pairs.stream()
                .map(pair -> new Pair(inputs.standard(pair.input()), outputs.standard(pair.output())))
                .toList();
        if (form == Form.PUBLISHED) {
            StaticDelays delays = new StaticDelays(inputs.size(), q, reach(rateHz));
            return new Mapping(
                    inputs,
                    outputs,
                    delays.taps(),
                    Kinds.of(List.of(standard)),
                    List.of(delays.coefficients(standard)));
        }
        Taps taps = Blend.taps(inputs.size(), reach(rateHz));
        List<List<Pair>> groups = Kinds.cluster(standard);
        return new Mapping(inputs, outputs, taps, Kinds.of(groups), Blend.coefficients(taps, groups, lifelike));
    }

    private int unknowns(int inputs, double rateHz) {
        return form == Form.PUBLISHED
                ? 1 + inputs * (q + 1)
                : Blend.taps(inputs, reach(rateHz)).columns();
    }

    private int reach(double rateHz) {
        return (int) Math.round(reach.toNanos() / 1e9 * rateHz);
    }
}
