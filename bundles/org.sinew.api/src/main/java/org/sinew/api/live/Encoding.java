package org.sinew.api.live;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.annotation.versioning.ConsumerType;
import org.sinew.api.BadInputException;

/** An encoder at work, called by one thread at a time. */
@ConsumerType
@FunctionalInterface
public interface Encoding {
    /**
     * Writes whole lines or frames.
     *
     * @throws BadInputException if the format cannot hold this output
     */
    void encode(Output output, OutputStream out) throws IOException;
}
