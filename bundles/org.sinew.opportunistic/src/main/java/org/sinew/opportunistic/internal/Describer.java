package org.sinew.opportunistic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sinew.api.Part;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Window;
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.features.FeatureSet;

/** The features of one sensor's raw windows, with the length of each of its vectors as a further channel. */
public final class Describer {

    private final List<List<Integer>> vectors = new ArrayList<>();
    private final FeatureSet features;

    public Describer(List<Part<FeatureExtractor>> extractors, Schema.Signal signal) {
        List<Channel> channels = new ArrayList<>(signal.channels());
        signal.vectors().forEach((quantity, axes) -> {
            Channel length = new Channel(
                    quantity, Channel.MAGNITUDE, channels.get(axes.get(0)).unit());
            if (channels.stream().noneMatch(channel -> channel.name().equals(length.name()))) {
                channels.add(length);
                vectors.add(axes);
            }
        });
        features = new FeatureSet(extractors, new Schema.Signal(channels, signal.rateHz()));
    }

    public List<String> names() {
        return features.names();
    }

    /** A value for each name; NaN where there is none. */
    public double[] of(Window window) {
        Block block = window.samples();
        int own = block.channels().length;
        double[][] channels = Arrays.copyOf(block.channels(), own + vectors.size());
        for (int v = 0; v < vectors.size(); v++) {
            double[] length = new double[block.size()];
            for (int axis : vectors.get(v)) {
                double[] values = block.channel(axis);
                Arrays.setAll(length, i -> length[i] + values[i] * values[i]);
            }
            Arrays.setAll(length, i -> Math.sqrt(length[i]));
            channels[own + v] = length;
        }
        return features.of(new Window(window.span(), new Block(block.times(), channels)));
    }
}
