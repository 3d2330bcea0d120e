package org.sinew.signal.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;

/** The output of a filter that keeps some channels as they are and appends new ones. */
final class ChannelLayout {
    private final int[] kept;
    private final Schema.Signal output;

    /** An input channel with the name of an added one gives way to it, so that names stay unique. */
    ChannelLayout(Schema.Signal input, IntPredicate keeps, List<Channel> added) {
        Set<String> taken = added.stream().map(Channel::name).collect(Collectors.toSet());
        kept = IntStream.range(0, input.channels().size())
                .filter(c ->
                        keeps.test(c) && !taken.contains(input.channels().get(c).name()))
                .toArray();
        List<Channel> channels = new ArrayList<>();
        for (int c : kept) {
            channels.add(input.channels().get(c));
        }
        channels.addAll(added);
        output = new Schema.Signal(channels, input.rateHz());
    }

    Schema.Signal output() {
        return output;
    }

    /** Shares the kept arrays of {@code block}. */
    Block arrange(Block block, double[]... added) {
        double[][] channels = new double[kept.length + added.length][];
        for (int c = 0; c < kept.length; c++) {
            channels[c] = block.channel(kept[c]);
        }
        System.arraycopy(added, 0, channels, kept.length, added.length);
        return new Block(block.times(), channels);
    }
}
