package org.sinew.api.feature;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The features that an extractor gives for one signal.
 *
 * @param names such as {@code acc_x.mean}
 */
public record Extraction(List<String> names, Formula formula) {
    public Extraction {
        names = List.copyOf(names);
    }

    /** Computes the values. Several threads may call it at once. */
    @ConsumerType
    @FunctionalInterface
    public interface Formula {
        /** Writes one value for each name, from {@code values[offset]} on; NaN where there is none. */
        void compute(WindowSamples window, double[] values, int offset);
    }
}
