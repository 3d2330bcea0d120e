package org.sinew.api.format;

import java.io.IOException;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;

/** Reads one layout of recordings. */
@ConsumerType
public interface RecordingFormat {
    /**
     * Lists what there is to read, without reading the samples.
     *
     * @return the files in a fixed order; empty if the data is not in this format
     * @throws BadInputException if it is in this format but cannot be read
     */
    List<DataFile> open(Location location, Context context) throws IOException;

    /** Formats are asked from the highest priority down. One that takes almost anything has a negative priority. */
    default int priority() {
        return 0;
    }
}
