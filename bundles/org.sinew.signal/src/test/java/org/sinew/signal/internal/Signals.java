package org.sinew.signal.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Filtering;
import org.sinew.testkit.Blocks;

/** Inputs and short cuts that the tests share. */
final class Signals {
    static final double NAN = Double.NaN;
    static final long MILLI = 1_000_000;
    static final long SECOND = 1000 * MILLI;
    static final long YEAR = 365 * 86_400 * SECOND;
    static final long EPOCH = 1_700_000_000 * SECOND;

    private Signals() {}

    /** Channels are written as {@code quantity/axis/unit}, where the last two may be absent. */
    static Schema.Signal signal(double rateHz, String... channels) {
        return new Schema.Signal(
                Stream.of(channels)
                        .map(text -> Arrays.copyOf(text.split("/", 3), 3))
                        .map(p -> new Channel(p[0], Objects.toString(p[1], ""), Objects.toString(p[2], "")))
                        .toList(),
                rateHz);
    }

    static double[] values(double... values) {
        return values;
    }

    static long[] millis(long... millis) {
        return Arrays.stream(millis).map(time -> time * MILLI).toArray();
    }

    static double[] series(int size, IntToDoubleFunction value) {
        return IntStream.range(0, size).mapToDouble(value).toArray();
    }

    /** The input from which SciPy's answers were worked out. */
    static double[] reference() {
        return series(200, i -> 9.81 + Math.sin(0.3 * i) + 0.5 * Math.cos(1.7 * i) + (i * i % 17) / 10.0);
    }

    static Block shifted(Block block, long nanos) {
        return new Block(Arrays.stream(block.times()).map(time -> time + nanos).toArray(), block.channels());
    }

    static Block apply(Filtering filtering, Block... blocks) {
        return Blocks.join(Blocks.run(filtering.starter(), List.of(blocks)));
    }

    static List<String> names(Filtering filtering) {
        return filtering.output().channels().stream().map(Channel::name).toList();
    }

    /** Three channels at about 50 Hz, with jitter, holes and runs of missing values. */
    static Block rough(long seed) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(400);
        long[] times = new long[size];
        long time = random.nextInt(100) * MILLI - 30 * MILLI;
        int jitter = random.nextBoolean() ? 0 : 15;
        for (int i = 0; i < size; i++) {
            times[i] = time;
            time += (20 + random.nextInt(2 * jitter + 1) - jitter) * MILLI;
            time += random.nextInt(50) == 0 ? random.nextInt(1500) * MILLI : 0;
        }
        double[][] channels = new double[3][size];
        for (double[] channel : channels) {
            int missing = 0;
            for (int i = 0; i < size; i++) {
                missing = random.nextInt(40) == 0 ? random.nextInt(30) : missing - 1;
                channel[i] = missing > 0 ? NAN : random.nextGaussian();
            }
        }
        return new Block(times, channels);
    }

    /** Cuts at random places; some pieces are empty. */
    static List<Block> cutAtRandom(Block block, long seed) {
        Random random = new Random(seed);
        int longest = 2 + random.nextInt(60);
        List<Block> pieces = new ArrayList<>();
        for (int from = 0; from < block.size(); ) {
            int to = Math.min(block.size(), from + random.nextInt(longest));
            pieces.add(block.slice(from, to));
            from = to;
        }
        return pieces;
    }
}
