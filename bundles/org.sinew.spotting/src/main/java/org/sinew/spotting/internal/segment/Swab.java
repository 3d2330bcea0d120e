package org.sinew.spotting.internal.segment;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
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

/**
 * Sliding window and bottom-up (Keogh, Chu, Hart and Pazzani 2001). A buffer of fixed length is cut into straight
 * pieces from the bottom up, and those that end in its first half are final.
 */
@Component
@Describe(
        id = "swab",
        name = "Segments by SWAB",
        help =
                "Cuts the signal into pieces that are each nearly a straight line, so that the cuts fall where a movement turns.",
        parameters = Swab.Parameters.class)
public final class Swab implements Segmenter {
    public record Parameters(
            @Parameter(help = "The channels to follow, by name or number. All if empty.")
            List<String> channels,

            @Parameter(
                    help =
                            "How far a piece may stray from its line: the root mean square over its samples and channels, in their unit.",
                    byDefault = "0.5",
                    min = 0)
            double error,

            @Parameter(help = "The shortest piece.", byDefault = "125ms", min = 0.001, max = 600)
            Duration shortest,

            @Parameter(
                    help = "The longest piece. A cut is known after at most four times this.",
                    byDefault = "2s",
                    min = 0.002,
                    max = 3600)
            Duration longest) {
        public Parameters {
            if (shortest.compareTo(longest) > 0 || longest.dividedBy(shortest) > 1000) {
                throw new BadInputException("'longest' is from 1 to 1000 times 'shortest'");
            }
        }
    }

    static int[] watched(Schema.Signal signal, List<String> names) {
        return names.isEmpty()
                ? IntStream.range(0, signal.channels().size()).toArray()
                : names.stream().mapToInt(signal::indexOf).toArray();
    }

    @Override
    public Starter<Block, Window> plan(Schema.Signal input, Context context) {
        Parameters given = context.parameters(Parameters.class);
        int[] watched = watched(input, given.channels());
        int atom = (int) Math.max(2, given.shortest().toNanos() / input.periodNanos());
        Duration buffer = given.longest().multipliedBy(4);
        return (origin, next) -> new Processor<>() {
            private final Held held = new Held(input, next);

            @Override
            public void accept(Block block) {
                for (int i = 0; i < block.size(); i++) {
                    long time = block.times()[i];
                    if (held.size() > 0
                            && time - held.time(held.size() - 1)
                                    > given.longest().toNanos()) {
                        finish();
                    } else if (held.isFull(time, buffer)) {
                        release(held.size() / 2);
                    }
                    held.add(block, i);
                }
            }

            @Override
            public void finish() {
                release(held.size());
            }

            private void release(int rows) {
                int gone = 0;
                for (int end : ends(held, watched, atom, given)) {
                    if (gone == 0 || end <= rows) {
                        held.cut(end - gone, Duration.ZERO);
                        gone = end;
                    }
                }
            }
        };
    }

    /** Joins the two neighbours that make the straightest piece, for as long as that is straight enough. */
    private static List<Integer> ends(Held held, int[] watched, int atom, Parameters given) {
        List<Integer> cuts = new ArrayList<>(IntStream.iterate(0, row -> row < held.size(), row -> row + atom)
                .boxed()
                .toList());
        cuts.add(held.size());
        IntToDoubleFunction without = cut -> held.time(cuts.get(cut + 1) - 1) - held.time(cuts.get(cut - 1))
                        >= given.longest().toNanos()
                ? Double.POSITIVE_INFINITY
                : error(held, watched, cuts.get(cut - 1), cuts.get(cut + 1));
        List<Double> costs = new ArrayList<>(
                IntStream.range(1, cuts.size() - 1).mapToDouble(without).boxed().toList());
        while (!costs.isEmpty() && Collections.min(costs) <= given.error()) {
            int cheapest = costs.indexOf(Collections.min(costs));
            costs.remove(cheapest);
            cuts.remove(cheapest + 1);
            for (int near = Math.max(0, cheapest - 1); near <= Math.min(cheapest, costs.size() - 1); near++) {
                costs.set(near, without.applyAsDouble(near + 1));
            }
        }
        return cuts.subList(1, cuts.size());
    }

    private static double error(Held held, int[] watched, int from, int to) {
        double squares = 0;
        for (int channel : watched) {
            SimpleRegression line = new SimpleRegression();
            for (int row = from; row < to; row++) {
                if (!Double.isNaN(held.value(channel, row))) {
                    line.addData(row - from, held.value(channel, row));
                }
            }
            squares += line.getN() > 2 ? line.getSumSquaredErrors() : 0;
        }
        return Math.sqrt(squares / watched.length / (to - from));
    }
}
