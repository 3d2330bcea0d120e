package org.sinew.sync.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Units;

/** The channels in which movement shows. */
final class Motion {
    static final String HELP = "The channels to watch, by name or number; by default the acceleration, or else all.";

    private Motion() {}

    static int[] channels(Schema.Signal signal, List<String> named) {
        if (!named.isEmpty()) {
            return named.stream().mapToInt(signal::indexOf).toArray();
        }
        return Stream.of(Channel.ACCELERATION, "freeacc", Channel.RATE_OF_TURN)
                .map(quantity -> IntStream.range(0, signal.channels().size())
                        .filter(c -> signal.channels().get(c).quantity().equals(quantity)
                                && !signal.channels().get(c).axis().equals(Channel.MAGNITUDE))
                        .toArray())
                .filter(own -> own.length > 0)
                .findFirst()
                .orElseGet(() -> IntStream.range(0, signal.channels().size()).toArray());
    }

    /** The factor that brings acceleration to m/s^2, so that one threshold serves all its units. */
    static double scale(Schema.Signal signal, int channel) {
        return Units.factor(signal.channels().get(channel).unit(), "m/s^2").orElse(1);
    }
}
