package org.sinew.signal.internal.disturb;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Units;

/**
 * A size such as {@code 0.5g}. Its unit chooses the channels that it acts on; a bare number acts on all, in their own.
 *
 * @param unit canonical, or empty
 */
record Amount(double value, String unit) {
    private static final Pattern FORM = Pattern.compile("([-+]?(?:\\d{1,15}\\.?\\d{0,15}|\\.\\d{1,15}))\\s*(\\D.*|)");
    private static final Map<String, String> QUANTITIES =
            Map.of("m/s^2", Channel.ACCELERATION, "rad/s", Channel.RATE_OF_TURN, "uT", Channel.MAGNETIC_FIELD);

    static Amount parse(String text) {
        Matcher form = FORM.matcher(text.strip());
        if (!form.matches() || form.group(2).startsWith(",")) {
            throw new BadInputException("'" + text + "' is not an amount such as 0.5g, 30deg/s or 2");
        }
        return new Amount(Double.parseDouble(form.group(1)), Units.canonical("", form.group(2)));
    }

    /** For a size that cannot be negative. */
    static void requireSize(String text) {
        if (parse(text).value() < 0) {
            throw new BadInputException("'" + text + "' must not be negative");
        }
    }

    /** For each channel, the amount in its unit; NaN where it does not act. */
    double[] in(Schema.Signal signal, Context context) {
        double[] amounts = signal.channels().stream().mapToDouble(this::in).toArray();
        if (DoubleStream.of(amounts).allMatch(Double::isNaN)) {
            context.warn("a sensor has no channel that is measured in " + unit + ", and is left as it is");
        }
        return amounts;
    }

    private double in(Channel channel) {
        if (unit.isEmpty()) {
            return value;
        }
        OptionalDouble factor = Units.factor(unit, channel.unit());
        if (factor.isEmpty() && channel.quantity().equals(QUANTITIES.get(Units.standard(unit)))) {
            throw new BadInputException(channel.name() + " is in "
                    + (channel.unit().isEmpty() ? "no stated unit" : channel.unit()) + ", so " + unit
                    + " cannot be converted to it; give a bare number, or state the unit in the header");
        }
        return value * factor.orElse(Double.NaN);
    }

    /** Changes each value of the channels that have an amount, row by row, so that block sizes do not matter. */
    static Block map(Block block, double[] amounts, DoubleBinaryOperator change) {
        double[][] channels = block.channels().clone();
        Arrays.setAll(channels, c -> Double.isNaN(amounts[c]) ? channels[c] : channels[c].clone());
        for (int i = 0; i < block.size(); i++) {
            for (int c = 0; c < channels.length; c++) {
                if (!Double.isNaN(amounts[c])) {
                    channels[c][i] = change.applyAsDouble(channels[c][i], amounts[c]);
                }
            }
        }
        return new Block(block.times(), channels);
    }
}
