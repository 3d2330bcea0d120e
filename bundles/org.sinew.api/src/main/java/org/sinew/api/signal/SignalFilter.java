package org.sinew.api.signal;

import org.osgi.annotation.versioning.ConsumerType;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.data.Schema;

/** Turns one sensor's signal into another signal. */
@ConsumerType
public interface SignalFilter {
    /**
     * Checks the input and says what the filter will do with it.
     *
     * @throws BadInputException if the parameters do not fit the input
     */
    Filtering plan(Schema.Signal input, Context context);
}
