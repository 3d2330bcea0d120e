package org.sinew.sync.internal;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Block;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Aligner;
import org.sinew.api.signal.Alignment;
import org.sinew.api.stage.Processor;
import org.sinew.api.stage.Starter;

/**
 * Aligns by ordinary movement. Wherever sensors are on a body, their signals change sharply at the same moments, and
 * the length of that change depends neither on how a sensor is turned nor on its bias.
 */
@Component
@Describe(
        id = "movement",
        name = "By ordinary movement",
        help =
                "Correlates how sharply two sensors' signals change, stretch by stretch, and fits offset and drift to the stretches. It needs no gesture.",
        parameters = MovementAligner.Parameters.class)
public final class MovementAligner implements Aligner {
    /** The cues are on a grid of this many nanoseconds. */
    static final long STEP = 40_000_000;

    public record Parameters(
            @Parameter(help = DriftLine.HELP, byDefault = "1000", unit = "ppm", min = 0, max = 5000)
            double drift) {}

    @Override
    public Starter<Block, Block> cues(Schema.Signal signal, Context context) {
        int[] channels = Motion.channels(signal, List.of());
        return (origin, next) -> new Changes(channels, next);
    }

    @Override
    public Alignment align(Block reference, Block other, long guess, Duration range, Context context) {
        return new MovementMatch(
                        reference,
                        other,
                        guess,
                        range.toNanos(),
                        context.parameters(Parameters.class).drift() / 1e6)
                .best();
    }

    /** For each step, how far the signal is from its mean in the step before: so a sound counts as a jolt does. */
    private static final class Changes implements Processor<Block> {
        private final int[] channels;
        private final Consumer<Block> next;
        private final double[] level;
        private final double[] sums;
        private double squares;
        private int count;
        private long step = Long.MIN_VALUE;

        Changes(int[] channels, Consumer<Block> next) {
            this.channels = channels;
            this.next = next;
            level = new double[channels.length];
            sums = new double[channels.length];
            Arrays.fill(level, Double.NaN);
        }

        @Override
        public void accept(Block block) {
            LongStream.Builder times = LongStream.builder();
            DoubleStream.Builder cues = DoubleStream.builder();
            for (int i = 0; i < block.size(); i++) {
                long own = Math.floorDiv(block.times()[i], STEP);
                if (own != step && count > 0) {
                    if (Double.isFinite(squares)) {
                        times.add(step * STEP + STEP / 2);
                        cues.add(Math.sqrt(squares / count));
                    }
                    Arrays.setAll(level, c -> sums[c] / count);
                    Arrays.fill(sums, 0);
                    squares = 0;
                    count = 0;
                }
                step = own;
                count++;
                for (int c = 0; c < channels.length; c++) {
                    double value = block.channel(channels[c])[i];
                    squares += (value - level[c]) * (value - level[c]);
                    sums[c] += value;
                }
            }
            next.accept(new Block(
                    times.build().toArray(), new double[][] {cues.build().toArray()}));
        }
    }
}
