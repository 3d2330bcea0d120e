package org.sinew.signal.internal;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Filtering;
import org.sinew.api.signal.SignalFilter;
import org.sinew.api.stage.Processor;

/** The backward difference of acceleration over the real time between samples. */
@Component
@Describe(
        id = "jerk",
        name = "Jerk",
        help = "Adds the change of acceleration per second on each axis, such as jerk_x.",
        parameters = Jerk.Parameters.class)
public final class Jerk implements SignalFilter {
    public record Parameters(
            @Parameter(help = "Whether the acceleration is passed on too.", byDefault = "true")
            boolean keepAcceleration,

            @Parameter(
                    help = "No difference is taken between samples further apart than this.",
                    byDefault = "2s",
                    min = 0,
                    max = 3600)
            Duration longestGap) {}

    @Override
    public Filtering plan(Schema.Signal input, Context context) {
        Parameters parameters = context.parameters(Parameters.class);
        List<Channel> channels = input.channels();
        IntPredicate isAcceleration = c -> channels.get(c).quantity().equals(Channel.ACCELERATION);
        // The change of a length is not the length of the change, which is what jerk_norm means.
        int[] axes = IntStream.range(0, channels.size())
                .filter(c -> isAcceleration.test(c) && !channels.get(c).axis().equals(Channel.MAGNITUDE))
                .toArray();
        if (axes.length == 0) {
            return Filtering.mapping(input, block -> block);
        }
        List<Channel> added = Arrays.stream(axes)
                .mapToObj(c -> new Channel(
                        "jerk",
                        channels.get(c).axis(),
                        perSecond(channels.get(c).unit())))
                .toList();
        ChannelLayout layout =
                new ChannelLayout(input, c -> parameters.keepAcceleration() || !isAcceleration.test(c), added);
        Reach reach = Reach.atLeastNextSample(parameters.longestGap(), input);
        return new Filtering(
                layout.output(), Duration.ZERO, (origin, output) -> new Differences(axes, reach, layout, output));
    }

    private static String perSecond(String unit) {
        return switch (unit) {
            case "" -> "";
            case "m/s^2" -> "m/s^3";
            default -> unit + "/s";
        };
    }

    private static final class Differences implements Processor<Block> {
        private final int[] axes;
        private final Reach reach;
        private final ChannelLayout layout;
        private final Consumer<Block> output;
        private final double[] previous;
        private long previousTime;

        Differences(int[] axes, Reach reach, ChannelLayout layout, Consumer<Block> output) {
            this.axes = axes;
            this.reach = reach;
            this.layout = layout;
            this.output = output;
            previous = new double[axes.length];
            Arrays.fill(previous, Double.NaN);
        }

        @Override
        public void accept(Block block) {
            double[][] jerks = new double[axes.length][block.size()];
            for (int i = 0; i < block.size(); i++) {
                long time = block.times()[i];
                double seconds = reach.covers(previousTime, time) ? (time - previousTime) / 1e9 : Double.NaN;
                for (int a = 0; a < axes.length; a++) {
                    double value = block.channel(axes[a])[i];
                    jerks[a][i] = (value - previous[a]) / seconds;
                    previous[a] = value;
                }
                previousTime = time;
            }
            output.accept(layout.arrange(block, jerks));
        }
    }
}
