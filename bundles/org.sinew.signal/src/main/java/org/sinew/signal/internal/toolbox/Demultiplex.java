package org.sinew.signal.internal.toolbox;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Filtering;
import org.sinew.api.signal.SignalFilter;

@Component
@Describe(
        id = "demultiplex",
        name = "Demultiplex",
        help =
                "Parts rows that come in turn from several sources, by a channel that tells the source. It gives a sample at each row of the last key, with the latest values of all.",
        parameters = Demultiplex.Parameters.class)
public final class Demultiplex implements SignalFilter {
    public record Parameters(
            @Parameter(help = "The channel that tells the source, by name or number.", byDefault = "1")
            String channel,

            @Parameter(help = "Its values to take. With several, channels are named like 7.acc_x.")
            List<Integer> keys) {
        public Parameters {
            if (keys.isEmpty() || keys.size() > 256 || Set.copyOf(keys).size() < keys.size()) {
                throw new BadInputException("give from 1 to 256 'keys', each once");
            }
        }
    }

    @Override
    public Filtering plan(Schema.Signal input, Context context) {
        Parameters given = context.parameters(Parameters.class);
        int key = input.indexOf(given.channel());
        int[] others = IntStream.range(0, input.channels().size())
                .filter(c -> c != key)
                .toArray();
        if (others.length == 0) {
            throw new BadInputException("there is no other channel than the one that tells the source");
        }
        double[] keys = given.keys().stream().mapToDouble(Integer::doubleValue).toArray();
        List<Channel> channels = given.keys().stream()
                .flatMap(own -> IntStream.of(others)
                        .mapToObj(input.channels()::get)
                        .map(channel -> keys.length == 1
                                ? channel
                                : new Channel(own + "." + channel.quantity(), channel.axis(), channel.unit())))
                .toList();
        return RowRule.filtering(channels, input.rateHz() / keys.length, () -> {
            double[] latest = new double[channels.size()];
            Arrays.fill(latest, Double.NaN);
            return (time, in, out) -> {
                for (int k = 0; k < keys.length; k++) {
                    for (int c = 0; in[key] == keys[k] && c < others.length; c++) {
                        latest[k * others.length + c] = in[others[c]];
                    }
                }
                System.arraycopy(latest, 0, out, 0, out.length);
                return in[key] == keys[keys.length - 1];
            };
        });
    }
}
