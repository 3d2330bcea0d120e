package org.sinew.api.newcomer;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** A recogniser grown by one sensor. Several threads may call it at once. */
@ConsumerType
@FunctionalInterface
public interface Graft {

    /**
     * A score for each of the teacher's classes, summing to 1; empty to leave the span to the teacher.
     *
     * @param observation has the newcomer's window and no label; the teacher's sensors and decision may be absent
     */
    Optional<double[]> scores(Observation observation);
}
