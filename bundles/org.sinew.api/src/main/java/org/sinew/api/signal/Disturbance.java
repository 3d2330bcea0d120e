package org.sinew.api.signal;

import java.util.function.Consumer;
import org.osgi.annotation.versioning.ConsumerType;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.data.Block;
import org.sinew.api.data.Schema;
import org.sinew.api.stage.Processor;

/** Spoils a sensor's signal on purpose, to see what a recogniser can bear. Users name it in {@code --disturb}. */
@ConsumerType
public interface Disturbance {
    /**
     * Starts on one sensor in one recording. The channels stay as they are.
     *
     * @throws BadInputException if the parameters do not fit the signal
     */
    Processor<Block> start(Schema.Signal signal, Exposure exposure, Context context, Consumer<Block> output);

    /**
     * When and to whom it happens. Chance comes from these seeds, each of which also differs between sensors.
     *
     * @param origin the time at which the recording began
     * @param wearerSeed the same in all recordings of one subject: for how a sensor sits or is calibrated
     * @param recordingSeed different in each recording: for noise
     */
    record Exposure(long origin, long wearerSeed, long recordingSeed) {}
}
