package org.sinew.engine;

import org.osgi.annotation.versioning.ConsumerType;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;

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
}
