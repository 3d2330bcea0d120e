package org.sinew.api.newcomer;

import org.osgi.annotation.versioning.ConsumerType;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.State;
import org.sinew.api.data.Sensor;

/**
 * Learns to use a sensor that a model has never seen. The engine collects the lesson, tries the result beside the
 * current model, and only then adopts it, as a node of this component's type in the model's chain.
 */
@ConsumerType
public interface NewcomerStrategy {

    /** Learns, off the data path. The same lesson and seed give the same outcome. */
    Outcome learn(Lesson lesson, Context context);

    /**
     * Builds the graft from a state that was just learned or was read from a model file.
     *
     * @throws BadInputException if the state is not one that {@link #learn} could have given
     */
    Graft restore(State state, Sensor newcomer, Teacher teacher, Context context);
}
