package org.sinew.signal.internal;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.data.Block;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Filtering;

/**
 * A recursive filter, designed for one rate.
 *
 * @param passesConstant whether its gain at 0 Hz is 1 or 0
 */
record Cascade(List<Biquad> sections, boolean passesConstant) {
    static final String CHANNELS_HELP = "Names or quantities of the channels to filter. All if empty.";

    /** Below this share of the rate, the poles lie too close to 1 for double precision. */
    private static final double LOWEST_SHARE = 1e-6;

    /** Filters the chosen channels. The design is made only if there are any, since it may refuse the rate. */
    static Filtering plan(Schema.Signal input, List<String> patterns, Context context, Supplier<Cascade> design) {
        int[] chosen = IntStream.range(0, input.channels().size())
                .filter(c -> ChannelPatterns.selects(patterns, input.channels().get(c)))
                .toArray();
        if (chosen.length == 0) {
            context.warn("no channel matches " + String.join(",", patterns) + ", so this sensor is not filtered");
            return Filtering.mapping(input, block -> block);
        }
        Cascade cascade = design.get();
        return new Filtering(input, Duration.ZERO, (origin, output) -> {
            ChannelFilter[] filters = new ChannelFilter[chosen.length];
            Arrays.setAll(filters, f -> new ChannelFilter(cascade, input.periodNanos()));
            return block -> {
                double[][] channels = block.channels().clone();
                for (int f = 0; f < chosen.length; f++) {
                    channels[chosen[f]] = filters[f].apply(block.times(), block.channel(chosen[f]));
                }
                output.accept(new Block(block.times(), channels));
            };
        });
    }

    /** Checks a parameter against the rate, and {@linkplain Biquad#warp warps} it. */
    static double warped(String parameter, double frequencyHz, Schema.Signal input) {
        double rate = input.rateHz();
        if (frequencyHz >= rate / 2) {
            throw new BadInputException("'" + parameter + "' is " + Amounts.hertz(frequencyHz) + ", but a signal at "
                    + Amounts.hertz(rate) + " holds only frequencies below " + Amounts.hertz(rate / 2)
                    + "; lower it, or leave this sensor out of 'channels'");
        }
        if (frequencyHz < rate * LOWEST_SHARE) {
            throw new BadInputException(
                    "'" + parameter + "' is " + Amounts.hertz(frequencyHz) + ", but must be at least "
                            + Amounts.hertz(rate * LOWEST_SHARE) + " for a signal at " + Amounts.hertz(rate));
        }
        return Biquad.warp(frequencyHz, rate);
    }
}
