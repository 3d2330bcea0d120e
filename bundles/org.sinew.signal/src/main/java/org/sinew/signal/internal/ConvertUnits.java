package org.sinew.signal.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Units;
import org.sinew.api.signal.Filtering;
import org.sinew.api.signal.SignalFilter;

/** Scales channels to other units. */
@Component
@Describe(
        id = "convert-units",
        name = "Convert units",
        help = "Converts channels to m/s^2, rad/s, uT, rad, m and Pa, or to the units that you name.",
        parameters = ConvertUnits.Parameters.class)
public final class ConvertUnits implements SignalFilter {
    public record Parameters(
            @Parameter(help = "Units to convert to in place of the standard ones, such as acc:g,gyro:deg/s.")
            List<String> to,

            @Parameter(help = "The units of channels that state none, such as acc:mg.")
            List<String> assume) {
        public Parameters {
            to.forEach(Rule::parse);
            assume.forEach(Rule::parse);
        }
    }

    @Override
    public Filtering plan(Schema.Signal input, Context context) {
        Parameters parameters = context.parameters(Parameters.class);
        List<Channel> converted = new ArrayList<>();
        double[] factors = new double[input.channels().size()];
        for (int c = 0; c < factors.length; c++) {
            Channel channel = input.channels().get(c);
            String from = channel.unit().isEmpty()
                    ? unitFor(channel, parameters.assume()).orElse("")
                    : channel.unit();
            String to = unitFor(channel, parameters.to()).orElse(Units.standard(from));
            factors[c] = Units.factor(from, to).orElseThrow(() -> inconvertible(channel, from, to));
            converted.add(new Channel(channel.quantity(), channel.axis(), to));
            if (from.isEmpty()) {
                context.warn(channel.quantity() + " has no unit and is not converted; state one with assume="
                        + channel.quantity() + ":UNIT");
            }
        }
        return Filtering.mapping(new Schema.Signal(converted, input.rateHz()), block -> scale(block, factors));
    }

    private static Optional<String> unitFor(Channel channel, List<String> rules) {
        return rules.stream()
                .map(Rule::parse)
                .filter(rule -> ChannelPatterns.matches(rule.pattern(), channel))
                .map(rule -> Units.canonical(channel.quantity(), rule.unit()))
                .findFirst();
    }

    private static BadInputException inconvertible(Channel channel, String from, String to) {
        return new BadInputException(
                from.isEmpty()
                        ? channel.name() + " has no unit to convert to " + to + " from; state one with assume="
                                + channel.quantity() + ":UNIT"
                        : channel.name() + " is in " + from + ", which cannot be converted to " + to
                                + "; correct 'to'");
    }

    private static Block scale(Block block, double[] factors) {
        double[][] channels = block.channels().clone();
        for (int c = 0; c < channels.length; c++) {
            if (factors[c] != 1) {
                double[] values = channels[c].clone();
                for (int i = 0; i < values.length; i++) {
                    values[i] *= factors[c];
                }
                channels[c] = values;
            }
        }
        return new Block(block.times(), channels);
    }

    private record Rule(String pattern, String unit) {
        static Rule parse(String text) {
            String[] halves = text.split("[:=]", 2);
            if (halves.length < 2 || halves[0].isBlank() || halves[1].isBlank()) {
                throw new BadInputException("'" + text + "' needs a quantity or channel and a unit, such as acc:g");
            }
            return new Rule(halves[0], halves[1]);
        }
    }
}
