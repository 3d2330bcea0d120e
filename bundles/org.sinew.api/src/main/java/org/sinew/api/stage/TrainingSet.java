package org.sinew.api.stage;

import java.util.List;
import org.sinew.api.format.Recording;

/**
 * The labelled segments that reached a node in one lane, by recording and then by time.
 *
 * @param classes those of the whole chain, the same in every lane; this lane may lack examples of some
 */
public record TrainingSet(List<String> classes, List<Example> examples) {
    /**
     * One labelled delivery.
     *
     * @param label an index into the classes
     */
    public record Example(Recording recording, Delivery delivery, int label) {}
}
