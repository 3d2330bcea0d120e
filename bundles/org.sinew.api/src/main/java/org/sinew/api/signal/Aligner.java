package org.sinew.api.signal;

import java.time.Duration;
import org.osgi.annotation.versioning.ConsumerType;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.data.Block;
import org.sinew.api.data.Schema;
import org.sinew.api.stage.Starter;

/** Finds how one sensor's clock stands to another's, from what both sensed. */
@ConsumerType
public interface Aligner {
    /**
     * Boils a signal down to the little that {@link #align} needs, as a block of one channel on the sensor's own clock.
     *
     * @throws BadInputException if the parameters do not fit the signal
     */
    Starter<Block, Block> cues(Schema.Signal signal, Context context);

    /**
     * Says how to put the other sensor on the clock of the reference, or that this cannot be told.
     *
     * @param range how far the offset may be from {@code guess}, either way
     * @param guess nanoseconds to add to the other's times
     */
    Alignment align(Block reference, Block other, long guess, Duration range, Context context);
}
