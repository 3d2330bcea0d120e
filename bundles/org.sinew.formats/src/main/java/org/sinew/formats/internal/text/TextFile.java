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
 * @param member its place inside the zip at {@code path}; empty if {@code path} is the file itself
 * @param encoding as the user stated it; empty to work it out
 */
public record TextFile(String name, Path path, String member, Optional<Charset> encoding) {
    public TextFile(String name, Path path, Optional<Charset> encoding) {
        this(name, path, "", encoding);
    }

    public TextFile withEncoding(Optional<Charset> stated) {
        return new TextFile(name, path, member, stated);
    }

    /** The name without its folders and its endings. */
    public String stem() {
        return name.substring(folder().length()).replaceFirst("(?i)(\\.[a-z]{2,5})?(\\.gz)?$", "");
    }

    /** The folders of the name, up to and with the last slash. */
    public String folder() {
        return name.substring(0, name.lastIndexOf('/') + 1);
    }

    public Lines open() throws IOException {
        return open(Lines.LONGEST);
    }

    /** With another limit to the length of a line, in bytes. */
    public Lines open(int longest) throws IOException {
        return new Lines(this, longest);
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
