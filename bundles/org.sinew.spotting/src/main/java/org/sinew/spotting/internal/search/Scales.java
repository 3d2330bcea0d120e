package org.sinew.spotting.internal.search;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.sinew.api.BadInputException;
import org.sinew.api.State;
import org.sinew.api.data.Block;
import org.sinew.api.data.Window;
import org.sinew.api.stage.TrainingSet;

/** The mean and deviation of each channel in training, by which all channels count alike. */
public record Scales(double[] means, double[] deviations) {
    public static Scales of(TrainingSet training, int width) {
        SummaryStatistics[] all =
                Stream.generate(SummaryStatistics::new).limit(width).toArray(SummaryStatistics[]::new);
        for (TrainingSet.Example example : training.examples()) {
            Block samples = example.delivery().first(Window.class).samples();
            for (int c = 0; c < width; c++) {
                DoubleStream.of(samples.channel(c)).filter(Double::isFinite).forEach(all[c]::addValue);
            }
        }
        return new Scales(
                Stream.of(all)
                        .mapToDouble(own -> own.getN() == 0 ? 0 : own.getMean())
                        .toArray(),
                Stream.of(all)
                        .mapToDouble(own -> own.getStandardDeviation() > 0 ? own.getStandardDeviation() : 1)
                        .toArray());
    }

    public static Scales of(State state, int width) {
        if (state.doubles("means").length != width || state.doubles("deviations").length != width) {
            throw new BadInputException("other channels reach it than in training; train the model again");
        }
        return new Scales(state.doubles("means"), state.doubles("deviations"));
    }

    public State.Builder state() {
        return State.builder().doubles("means", means).doubles("deviations", deviations);
    }

    /** A missing value becomes its channel's mean. */
    public Block apply(Block block) {
        double[][] channels = new double[means.length][];
        Arrays.setAll(
                channels,
                c -> DoubleStream.of(block.channel(c))
                        .map(value -> Double.isNaN(value) ? 0 : (value - means[c]) / deviations[c])
                        .toArray());
        return new Block(block.times(), channels);
    }
}
