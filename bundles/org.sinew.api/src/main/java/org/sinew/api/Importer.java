package org.sinew.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** Translates another tool's configuration into a chain. Such a file then serves wherever a chain file does. */
@ConsumerType
public interface Importer {
    /**
     * The text of a chain file. What has no counterpart should stay as a node of an unknown type, with a warning.
     *
     * @return empty if the file is not that tool's
     * @throws BadInputException naming the line, if it is that tool's but is malformed
     */
    Optional<String> translate(Path file, Context context) throws IOException;
}
