package org.sinew.engine;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;

/**
 * A study that {@code sinew experiment NAME DATA} runs. Its declared parameters are the command's options:
 * {@code --NAME VALUE}, or {@code --NAME} alone for a boolean. They must not be named as the command's own options are.
 */
@ConsumerType
public interface Experiment {
    /**
     * Does the study.
     *
     * @param sinew with the user's seed, threads and monitor
     * @throws BadInputException if the data does not suit the study
     */
    Report run(Sinew sinew, DataSet data, Context context);

    /** Does the part of the study that needs no data, if it has one. */
    default Report run(Sinew sinew, Context context) {
        String id = Optional.ofNullable(getClass().getAnnotation(Describe.class))
                .map(Describe::id)
                .orElse("NAME");
        throw new BadInputException("the data is missing; write sinew experiment " + id + " DATA");
    }
}
