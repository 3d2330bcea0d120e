package org.sinew.api.decision;

import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ConsumerType;

/** A classifier that is ready. Several threads may call it at once. */
@ConsumerType
@FunctionalInterface
public interface TrainedClassifier {
    /** For finite features, a new array with a score for each class: none negative, and summing to 1. */
    double[] scores(double[] features);

    /** The share of training rows that an ensemble got wrong with the members that had not seen them. */
    default OptionalDouble outOfBagError() {
        return OptionalDouble.empty();
    }

    /** How much each feature matters, summing to 1. */
    default Optional<double[]> importances() {
        return Optional.empty();
    }
}
