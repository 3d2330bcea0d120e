package org.sinew.opportunistic.internal.bannach.method;

import java.util.List;
import java.util.stream.DoubleStream;
import org.sinew.api.State;

/** Small examples with one old feature. */
final class Line {

    private Line() {}

    static double[][] rows(double... values) {
        return DoubleStream.of(values).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
    }

    /** Three leaves. */
    static Tree cutAt(double low, double high) {
        return Tree.read(
                State.builder()
                        .ints("split-features", 0, -1, 0, -1, -1)
                        .doubles("thresholds", low, 0, high, 0, 0)
                        .ints("left", 1, -1, 3, -1, -1)
                        .ints("right", 2, -1, 4, -1, -1)
                        .build(),
                1);
    }

    /** One leaf, of class 0 among three. */
    static Regions oneRegion() {
        return Regions.of(Tree.STUMP, rows(0), new int[] {0}, 3);
    }

    static Extension split(double cut, int below, int above) {
        return new Extension(List.of(new Subtree(List.of(cut), List.of(below, above))));
    }
}
