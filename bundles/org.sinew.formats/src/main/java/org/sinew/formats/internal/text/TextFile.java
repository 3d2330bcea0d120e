package org.sinew.formats.internal.text;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import org.sinew.api.BadInputException;

/**
 * A file of text, perhaps compressed.
 *
 * @param name what messages call it
 * @param encoding as the user stated it; empty to work it out
 */
public record TextFile(String name, Path path, Optional<Charset> encoding) {
    public Lines open() throws IOException {
        return new Lines(this);
    }

    public BadInputException fault(String problem) {
        return new BadInputException(name + ": " + problem);
    }

    public BadInputException fault(long line, String problem) {
        return new BadInputException(place(line) + ": " + problem);
    }

    public String place(long line) {
        return name + " line " + line;
    }
}
