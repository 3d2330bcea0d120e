package org.sinew.api.feature;

import java.util.List;

/**
 * Labelled feature vectors. The engine hands over finite values only, and at least one row of every class. The arrays
 * are shared and must not be written to.
 *
 * @param features the names of the columns
 * @param labels for each row, an index into {@code classes}
 */
public record Examples(List<String> features, List<String> classes, double[][] rows, int[] labels) {
    public Examples {
        features = List.copyOf(features);
        classes = List.copyOf(classes);
        if (rows.length != labels.length) {
            throw new IllegalArgumentException(labels.length + " labels for " + rows.length + " rows");
        }
    }

    /** The number of rows. */
    public int size() {
        return rows.length;
    }
}
