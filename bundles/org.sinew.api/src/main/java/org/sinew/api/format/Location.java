package org.sinew.api.format;

import java.nio.file.Path;
import java.util.Optional;

/**
 * Where data is.
 *
 * @param name what the user typed, for messages
 * @param path an existing file or folder, which may lie inside a zip and so has no {@code toFile()}; empty for an
 *     address such as {@code sim:}, which goes only to the format whose id is its scheme
 */
public record Location(String name, Optional<Path> path) {
    public static Location of(Path path) {
        return new Location(path.toString(), Optional.of(path));
    }
}
