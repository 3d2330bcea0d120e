package org.sinew.signal.internal.toolbox;

import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Filtering;
import org.sinew.api.signal.SignalFilter;

@Component
@Describe(
        id = "pick-channels",
        name = "Pick channels",
        help = "Gives the named or numbered channels, in that order. Several of these on one wire split a signal.",
        parameters = PickChannels.Parameters.class)
public final class PickChannels implements SignalFilter {
    public record Parameters(
            @Parameter(help = "Names, or numbers from 1. All if empty.")
            List<String> channels,

            @Parameter(help = "New names for them, such as acc_x.")
            List<String> names) {}

    @Override
    public Filtering plan(Schema.Signal input, Context context) {
        Parameters given = context.parameters(Parameters.class);
        int[] picked = given.channels().isEmpty()
                ? IntStream.range(0, input.channels().size()).toArray()
                : given.channels().stream().mapToInt(input::indexOf).toArray();
        if (!given.names().isEmpty() && given.names().size() != picked.length) {
            throw new BadInputException(given.names().size() + " names do not fit " + picked.length + " channels");
        }
        List<Channel> channels = IntStream.range(0, picked.length)
                .mapToObj(p -> given.names().isEmpty()
                        ? input.channels().get(picked[p])
                        : RowRule.named(
                                given.names().get(p),
                                input.channels().get(picked[p]).unit()))
                .toList();
        if (channels.stream().map(Channel::name).distinct().count() < channels.size()) {
            throw new BadInputException("two channels would have one name; give 'names'");
        }
        return Filtering.mapping(
                new Schema.Signal(channels, input.rateHz()),
                block -> new Block(
                        block.times(),
                        IntStream.of(picked).mapToObj(block::channel).toArray(double[][]::new)));
    }
}
