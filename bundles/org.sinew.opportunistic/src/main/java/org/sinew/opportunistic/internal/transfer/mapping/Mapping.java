package org.sinew.opportunistic.internal.transfer.mapping;

import java.util.List;
import java.util.Optional;
import org.sinew.api.State;
import org.sinew.api.data.Block;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Sensor;
import org.sinew.api.data.Span;
import org.sinew.api.data.Window;

/** Predicts one sensor's channels from another's. Several threads may use it at once. */
public final class Mapping {
    private final Scale inputs;
    private final Scale outputs;
    private final Taps taps;
    private final Kinds kinds;
    private final List<double[]> coefficients;

    /** With coefficients for each kind, between standardised channels. */
    Mapping(Scale inputs, Scale outputs, Taps taps, Kinds kinds, List<double[]> coefficients) {
        this.inputs = inputs;
        this.outputs = outputs;
        this.taps = taps;
        this.kinds = kinds;
        this.coefficients = coefficients;
    }

    /** Checks that the state is of a mapping between these signals. */
    public static Mapping read(State state, Schema.Signal from, Schema.Signal to) {
        int width = from.channels().size();
        Taps taps = new Taps(width, state.ints("lags"));
        List<double[]> coefficients = state.states("filters").stream()
                .map(filter -> Stored.finite(
                        filter,
                        "coefficients",
                        (long) taps.columns() * to.channels().size()))
                .toList();
        Stored.require(!coefficients.isEmpty(), "filters");
        return new Mapping(
                Scale.read(state.state("inputs"), width),
                Scale.read(state.state("outputs"), to.channels().size()),
                taps,
                Kinds.read(state.state("kinds"), width, coefficients.size()),
                coefficients);
    }

    public State state() {
        return State.builder()
                .state("inputs", inputs.state())
                .state("outputs", outputs.state())
                .ints("lags", taps.lags())
                .state("kinds", kinds.state())
                .states(
                        "filters",
                        coefficients.stream()
                                .map(own -> State.builder()
                                        .doubles("coefficients", own)
                                        .build())
                                .toList())
                .build();
    }

    /** From an array for each input channel to one for each output channel, at the same times. */
    public double[][] apply(double[][] input) {
        double[][] standard = inputs.standard(input);
        double[] weights = kinds.weights(standard);
        double[] blended = new double[coefficients.get(0).length];
        for (int kind = 0; kind < weights.length; kind++) {
            double[] own = coefficients.get(kind);
            for (int c = 0; c < blended.length; c++) {
                blended[c] += weights[kind] * own[c];
            }
        }
        return outputs.original(taps.filter(standard, blended));
    }

    /** The window that the other sensor would have given; empty if this one is mostly missing. */
    public Optional<Window> translate(Window window, Sensor from, Sensor to) {
        long[] times = Sampling.grid(window, to.signal());
        Span span = new Span(window.span().start(), window.span().end(), List.of(to.name()));
        return Sampling.at(times, window, from.signal()).map(input -> new Window(span, new Block(times, apply(input))));
    }
}
