package org.sinew.signal.internal.disturb;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Block;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Disturbance;
import org.sinew.api.stage.Processor;

/** Gilbert's two-state channel: losses come in bursts of geometric length. */
@Component
@Describe(
        id = "packet-loss",
        name = "Packet loss",
        help = "Samples go missing, in bursts.",
        parameters = PacketLoss.Parameters.class)
public final class PacketLoss implements Disturbance {
    public record Parameters(
            @Parameter(help = "The share of samples that is lost.", byDefault = "0.2", min = 0, max = 1)
            double share,

            @Parameter(help = "The mean length of a burst, at least.", byDefault = "3", unit = "samples", min = 1)
            double burst) {}

    @Override
    public Processor<Block> start(Schema.Signal signal, Exposure exposure, Context context, Consumer<Block> output) {
        Parameters given = context.parameters(Parameters.class);
        // A high share needs longer bursts, since a good spell cannot be shorter than one sample.
        double recovery = given.share() == 0 ? 1 : Math.min(1 / given.burst(), (1 - given.share()) / given.share());
        double failure = given.share() == 1 ? 1 : recovery * given.share() / (1 - given.share());
        SplittableRandom random = new SplittableRandom(exposure.recordingSeed());
        boolean[] losing = {random.nextDouble() < given.share()};
        return block -> {
            int[] kept = IntStream.range(0, block.size())
                    .filter(i -> {
                        losing[0] = losing[0] ? random.nextDouble() >= recovery : random.nextDouble() < failure;
                        return !losing[0];
                    })
                    .toArray();
            if (kept.length > 0) {
                output.accept(new Block(
                        IntStream.of(kept).mapToLong(i -> block.times()[i]).toArray(),
                        Stream.of(block.channels())
                                .map(values -> IntStream.of(kept)
                                        .mapToDouble(i -> values[i])
                                        .toArray())
                                .toArray(double[][]::new)));
            }
        };
    }
}
