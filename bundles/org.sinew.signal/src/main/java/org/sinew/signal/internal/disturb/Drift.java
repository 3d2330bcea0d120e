package org.sinew.signal.internal.disturb;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Block;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Disturbance;
import org.sinew.api.stage.Processor;

@Component
@Describe(
        id = "drift",
        name = "Clock drift",
        help = "The sensor's clock runs fast or slow, from the start of each recording.",
        parameters = Drift.Parameters.class)
public final class Drift implements Disturbance {
    public record Parameters(
            @Parameter(
                    help = "How much too fast, in parts per million.",
                    byDefault = "200",
                    min = -200_000,
                    max = 200_000)
            double ppm,

            @Parameter(help = "How far ahead it is to begin with.", byDefault = "0s", min = -3600, max = 3600)
            Duration offset) {}

    @Override
    public Processor<Block> start(Schema.Signal signal, Exposure exposure, Context context, Consumer<Block> output) {
        Parameters given = context.parameters(Parameters.class);
        return block -> output.accept(new Block(
                LongStream.of(block.times())
                        .map(time -> time
                                + given.offset().toNanos()
                                + Math.round((double) (time - exposure.origin()) * given.ppm() / 1e6))
                        .toArray(),
                block.channels()));
    }
}
