package org.sinew.api.format;

import java.io.IOException;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Sensor;

/** A piece of a data set that can be read by itself, any number of times, while other threads read other pieces. */
@ConsumerType
public interface DataFile {
    /** The name in messages: its path within the data set. */
    String name();

    /** The sensors that {@link #read} will open. This reads no more than the start of a file. */
    List<Sensor> sensors() throws IOException;

    /**
     * Streams the content in bounded memory. Most files hold one recording.
     *
     * @throws BadInputException with the file's name and the line, on content that is wrong
     */
    void read(Feed feed) throws IOException;

    /** What the reader worked out or took for granted, each in a short sentence that does not name the file. */
    default List<String> assumptions() throws IOException {
        return List.of();
    }
}
