package org.sinew.opportunistic.internal.transfer.mapping;

import java.util.List;
import java.util.Optional;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Window;

/** What two sensors gave at the same evenly spaced times: an array for each channel. */
public final class Pair {
    private final double[][] input;
    private final double[][] output;

    public Pair(double[][] input, double[][] output) {
        this.input = input;
        this.output = output;
    }

    /** At the output's rate; empty if either window is mostly missing. */
    public static Optional<Pair> of(Window input, Schema.Signal from, Window output, Schema.Signal to) {
        long[] times = Sampling.grid(output, to);
        return Sampling.at(times, input, from)
                .flatMap(x -> Sampling.at(times, output, to).map(y -> new Pair(x, y)));
    }

    public double[][] input() {
        return input;
    }

    public double[][] output() {
        return output;
    }

    public int samples() {
        return output[0].length;
    }

    static long samples(List<Pair> pairs) {
        return pairs.stream().mapToLong(Pair::samples).sum();
    }
}
