package org.sinew.spotting.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Dynamic time warping within a band (Sakoe and Chiba 1978), against templates that are kept one after the other. */
record Warping(int parts, int band, int templates) implements Likeness {
    private static final int MOST_CANDIDATES = 100;

    /** Adds, one at a time, the example that brings all examples nearest to a template. */
    @Override
    public double[] learn(List<double[]> shapes) {
        List<double[]> candidates = IntStream.range(0, Math.min(MOST_CANDIDATES, shapes.size()))
                .mapToObj(c -> shapes.get((int) ((long) c * shapes.size() / Math.min(MOST_CANDIDATES, shapes.size()))))
                .toList();
        double[][] apart = candidates.stream()
                .map(one -> candidates.stream()
                        .mapToDouble(other -> distance(one, other, Double.MAX_VALUE))
                        .toArray())
                .toArray(double[][]::new);
        double[] nearest = DoubleStream.generate(() -> Double.MAX_VALUE)
                .limit(apart.length)
                .toArray();
        List<double[]> kept = new ArrayList<>();
        while (kept.size() < Math.min(templates, apart.length)) {
            int best = IntStream.range(0, apart.length)
                    .boxed()
                    .min(Comparator.comparingDouble(c -> IntStream.range(0, apart.length)
                            .mapToDouble(o -> Math.min(nearest[o], apart[c][o]))
                            .sum()))
                    .orElseThrow();
            Arrays.setAll(nearest, o -> Math.min(nearest[o], apart[best][o]));
            kept.add(candidates.get(best));
        }
        return kept.stream().flatMapToDouble(DoubleStream::of).toArray();
    }

    @Override
    public double distance(double[] learned, double[] shape, double limit) {
        double least = Math.min(Double.MAX_VALUE, limit * limit * shape.length);
        boolean found = false;
        for (int at = 0; at < learned.length; at += shape.length) {
            double cost = cost(learned, at, shape, least);
            found |= cost < least;
            least = Math.min(least, cost);
        }
        return found ? Math.sqrt(least / shape.length) : Double.POSITIVE_INFINITY;
    }

    /** The least sum of squares along a path; infinite as soon as it must pass the limit. */
    private double cost(double[] learned, int at, double[] shape, double limit) {
        int width = shape.length / parts;
        double[] above = new double[parts + 1];
        double[] row = new double[parts + 1];
        Arrays.fill(above, 1, above.length, Double.POSITIVE_INFINITY);
        for (int i = 0; i < parts; i++) {
            Arrays.fill(row, Double.POSITIVE_INFINITY);
            double least = Double.POSITIVE_INFINITY;
            for (int j = Math.max(0, i - band); j < Math.min(parts, i + band + 1); j++) {
                double sum = Math.min(row[j], Math.min(above[j], above[j + 1]));
                for (int c = 0; sum < limit && c < width; c++) {
                    double apart = learned[at + i * width + c] - shape[j * width + c];
                    sum += apart * apart;
                }
                row[j + 1] = sum;
                least = Math.min(least, sum);
            }
            if (least >= limit) {
                return Double.POSITIVE_INFINITY;
            }
            double[] spare = above;
            above = row;
            row = spare;
        }
        return above[parts];
    }
}
