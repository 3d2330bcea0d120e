package org.sinew.classifiers.internal.forest;

import org.sinew.api.feature.Examples;
import org.sinew.classifiers.internal.Shape;

/** The training rows, ordered by class. Splits keep that order, so each class is one run in every node. */
record RowsByClass(Shape shape, double[][] rows, int[] labels) {
    static RowsByClass of(Examples examples) {
        Shape shape = Shape.of(examples);
        double[][] rows = new double[examples.size()][];
        int[] labels = new int[examples.size()];
        int next = 0;
        for (int[] members : shape.members(examples.labels())) {
            for (int row : members) {
                rows[next] = examples.rows()[row];
                labels[next++] = examples.labels()[row];
            }
        }
        return new RowsByClass(shape, rows, labels);
    }
}
