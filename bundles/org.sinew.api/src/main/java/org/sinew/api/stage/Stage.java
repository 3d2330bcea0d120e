package org.sinew.api.stage;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;

/** Any kind of node. The engine turns every other extension point into one of these. */
@ConsumerType
public interface Stage {
    Ports ports();

    /** Whether the node runs once for all lanes together, not once in each. */
    default boolean joinsLanes(Context context) {
        return false;
    }

    /**
     * Checks the inputs and says what the node will do with them. This is called before any data flows, and again when
     * an input's schema changes.
     *
     * @throws BadInputException if the parameters do not fit the inputs
     */
    Step plan(List<Input> inputs, Context context);
}
