package org.sinew.spotting.internal.segment;

import java.time.Duration;
import java.util.List;
import java.util.stream.DoubleStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Block;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Window;
import org.sinew.api.signal.Segmenter;
import org.sinew.api.stage.Processor;
import org.sinew.api.stage.Starter;

@Component
@Describe(
        id = "energy-segments",
        name = "Segments by energy",
        help = "Cuts out the stretches in which the signal is lively. The rest gives no windows.",
        parameters = EnergySegments.Parameters.class)
public final class EnergySegments implements Segmenter {
    public record Parameters(
            @Parameter(help = "The channels to watch, by name or number. All if empty.")
            List<String> channels,

            @Parameter(
                    help = "How far they must be from their level at rest, together and in their own unit.",
                    byDefault = "2",
                    min = 0)
            double threshold,

            @Parameter(
                    help = "The time over which that level follows the signal.",
                    byDefault = "1s",
                    min = 0.001,
                    max = 3600)
            Duration memory,

            @Parameter(help = "A segment ends after this much calm.", byDefault = "400ms", min = 0, max = 600)
            Duration pause,

            @Parameter(help = "Shorter segments are dropped.", byDefault = "200ms", min = 0)
            Duration shortest,

            @Parameter(help = "Longer ones are cut.", byDefault = "30s", min = 0.001, max = 3600)
            Duration longest) {
        public Parameters {
            if (shortest.compareTo(longest) > 0) {
                throw new BadInputException("'shortest' must not be above 'longest'");
            }
        }
    }

    @Override
    public Starter<Block, Window> plan(Schema.Signal input, Context context) {
        Parameters given = context.parameters(Parameters.class);
        int[] watched = Swab.watched(input, given.channels());
        double pull = Math.min(
                1, (double) input.periodNanos() / (double) given.memory().toNanos());
        return (origin, next) -> new Processor<>() {
            private final Held held = new Held(input, next);
            private final double[] level = DoubleStream.generate(() -> Double.NaN)
                    .limit(watched.length)
                    .toArray();
            private int lively;

            @Override
            public void accept(Block block) {
                for (int i = 0; i < block.size(); i++) {
                    long time = block.times()[i];
                    if (lively > 0
                            && (time - held.time(lively - 1) > given.pause().toNanos() + input.periodNanos()
                                    || held.isFull(time, given.longest()))) {
                        finish();
                    }
                    boolean moving = energy(block, i) > given.threshold() * given.threshold();
                    if (moving || lively > 0) {
                        held.add(block, i);
                        lively = moving ? held.size() : lively;
                    }
                }
            }

            private double energy(Block block, int row) {
                double energy = 0;
                for (int c = 0; c < watched.length; c++) {
                    double value = block.channel(watched[c])[row];
                    if (!Double.isNaN(value)) {
                        double away = Double.isNaN(level[c]) ? 0 : value - level[c];
                        energy += away * away;
                        level[c] = value - (1 - pull) * away;
                    }
                }
                return energy;
            }

            @Override
            public void finish() {
                held.cut(lively, given.shortest());
                held.drop(held.size());
                lively = 0;
            }
        };
    }
}
