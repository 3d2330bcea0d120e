package org.sinew.opportunistic.internal.transfer.mapping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.sinew.api.State;
import org.sinew.opportunistic.internal.Ward;

/** Kinds of movement, each the centre of a cluster of input windows, and how much a window is of each. */
final class Kinds {
    static final int MOST = 24;
    private static final int PARTS = 4;
    /** A kind's weight falls by e for each so much of mean squared distance. */
    private static final double SOFTNESS = 0.05;

    private final Scale scale;
    private final double[] centres;

    private Kinds(Scale scale, double[] centres) {
        this.scale = scale;
        this.centres = centres;
    }

    /** The windows by kind. */
    static List<List<Pair>> cluster(List<Pair> pairs) {
        Scale scale = scaleOf(pairs);
        int[] cut =
                new Ward(pairs.stream().map(pair -> place(scale, pair.input())).toArray(double[][]::new)).cut(MOST);
        Map<Integer, List<Pair>> groups = new TreeMap<>();
        for (int p = 0; p < cut.length; p++) {
            groups.computeIfAbsent(cut[p], kind -> new ArrayList<>()).add(pairs.get(p));
        }
        return List.copyOf(groups.values());
    }

    static Kinds of(List<List<Pair>> groups) {
        Scale scale = scaleOf(groups.stream().flatMap(List::stream).toList());
        double[] centres = new double[groups.size() * scale.size()];
        for (int g = 0; g < groups.size(); g++) {
            for (Pair pair : groups.get(g)) {
                double[] place = place(scale, pair.input());
                for (int f = 0; f < place.length; f++) {
                    centres[g * place.length + f] += place[f] / groups.get(g).size();
                }
            }
        }
        return new Kinds(scale, centres);
    }

    static Kinds read(State state, int inputs, int count) {
        Scale scale = Scale.read(state.state("scale"), 2 * PARTS * inputs);
        return new Kinds(scale, Stored.finite(state, "centres", (long) count * scale.size()));
    }

    State state() {
        return State.builder()
                .state("scale", scale.state())
                .doubles("centres", centres)
                .build();
    }

    /** One for each kind, summing to 1. */
    double[] weights(double[][] input) {
        double[] place = place(scale, input);
        double[] distances = new double[centres.length / place.length];
        for (int c = 0; c < centres.length; c++) {
            double difference = centres[c] - place[c % place.length];
            distances[c / place.length] += difference * difference / place.length;
        }
        double least = Arrays.stream(distances).min().orElseThrow();
        double[] weights = Arrays.stream(distances)
                .map(distance -> Math.exp((least - distance) / SOFTNESS))
                .toArray();
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }

    private static Scale scaleOf(List<Pair> pairs) {
        return Scale.of(pairs.stream()
                .map(pair -> Arrays.stream(outline(pair.input()))
                        .mapToObj(value -> new double[] {value})
                        .toArray(double[][]::new))
                .toList());
    }

    private static double[] place(Scale scale, double[][] input) {
        double[] outline = outline(input);
        Arrays.setAll(outline, f -> scale.standard(f, outline[f]));
        return outline;
    }

    /** The mean and standard deviation of each quarter of each channel. */
    private static double[] outline(double[][] input) {
        DoubleStream.Builder outline = DoubleStream.builder();
        for (double[] channel : input) {
            for (int part = 0; part < PARTS; part++) {
                int from = part * channel.length / PARTS;
                int count = Math.max(1, (part + 1) * channel.length / PARTS - from);
                double mean = StatUtils.mean(channel, from, count);
                outline.add(mean).add(Math.sqrt(Math.max(0, StatUtils.populationVariance(channel, mean, from, count))));
            }
        }
        return outline.build().toArray();
    }
}
