package org.sinew.api.signal;

import org.osgi.annotation.versioning.ConsumerType;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.data.Block;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Window;
import org.sinew.api.stage.Starter;

/** Cuts one sensor's signal into windows. */
@ConsumerType
public interface Segmenter {
    /**
     * Checks the input and says how it will be cut.
     *
     * @throws BadInputException if the parameters do not fit the input
     */
    Starter<Block, Window> plan(Schema.Signal input, Context context);
}
