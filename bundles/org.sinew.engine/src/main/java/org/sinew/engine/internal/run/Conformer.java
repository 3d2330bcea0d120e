package org.sinew.engine.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Sensor;
import org.sinew.api.data.Units;
import org.sinew.engine.internal.component.Names;

/**
 * Makes a sensor look as a plan expects it: the same channels in the same order and units. Only the rate is its own.
 */
public final class Conformer {
    private final Sensor sensor;
    private final int[] columns;
    private final double[] factors;
    private final boolean unchanged;
    private final String reference;

    private Conformer(Sensor actual, Sensor expected, String reference, Consumer<String> warnings) {
        this.reference = reference;
        unchanged = actual.channels().equals(expected.channels());
        sensor = unchanged && actual.rateHz() == expected.rateHz()
                ? expected
                : new Sensor(
                        expected.name(), expected.placement(), new Schema.Signal(expected.channels(), actual.rateHz()));
        columns = new int[unchanged ? 0 : expected.channels().size()];
        factors = new double[columns.length];
        if (!unchanged) {
            match(actual, warnings);
        }
    }

    /** Empty if no such sensor is expected. The {@code reference} names where the expectation comes from. */
    public static Optional<Conformer> of(
            Sensor actual, List<Sensor> expected, String reference, Consumer<String> warnings) {
        for (Sensor candidate : expected) {
            if (candidate.name().equalsIgnoreCase(actual.name())) {
                return Optional.of(new Conformer(actual, candidate, reference, warnings));
            }
        }
        return Optional.empty();
    }

    private void match(Sensor actual, Consumer<String> warnings) {
        Map<String, Integer> offered = new HashMap<>();
        for (int c = 0; c < actual.channels().size(); c++) {
            offered.put(actual.channels().get(c).name(), c);
        }
        List<String> absent = new ArrayList<>();
        for (int c = 0; c < columns.length; c++) {
            Channel wanted = sensor.channels().get(c);
            columns[c] = offered.getOrDefault(wanted.name(), -1);
            if (columns[c] < 0) {
                absent.add(wanted.name());
            } else {
                factors[c] = factor(actual.channels().get(columns[c]), wanted, warnings);
            }
        }
        if (!absent.isEmpty()) {
            warnings.accept("sensor " + sensor.name() + " lacks " + Names.list(absent)
                    + " in some data; they count as missing");
        }
    }

    private double factor(Channel given, Channel wanted, Consumer<String> warnings) {
        if (given.unit().equals(wanted.unit())) {
            return 1;
        }
        String difference = "sensor " + sensor.name() + " gives " + wanted.quantity() + " in " + unit(given)
                + " in some data and in " + unit(wanted) + " in " + reference;
        OptionalDouble factor = Units.factor(given.unit(), wanted.unit());
        if (factor.isEmpty() && !given.unit().isEmpty() && !wanted.unit().isEmpty()) {
            throw new BadInputException(difference + ", and Sinew cannot convert between them");
        }
        warnings.accept(difference + (factor.isPresent() ? "; it is converted" : "; they are taken to be the same"));
        return factor.orElse(1);
    }

    private static String unit(Channel channel) {
        return channel.unit().isEmpty() ? "no stated unit" : channel.unit();
    }

    public Sensor sensor() {
        return sensor;
    }

    public Block apply(Block block) {
        if (unchanged) {
            return block;
        }
        double[][] channels = new double[columns.length][];
        for (int c = 0; c < channels.length; c++) {
            double factor = factors[c];
            if (columns[c] < 0) {
                channels[c] = new double[block.size()];
                Arrays.fill(channels[c], Double.NaN);
            } else {
                double[] given = block.channel(columns[c]);
                channels[c] = factor == 1
                        ? given
                        : Arrays.stream(given).map(value -> value * factor).toArray();
            }
        }
        return new Block(block.times(), channels);
    }
}
