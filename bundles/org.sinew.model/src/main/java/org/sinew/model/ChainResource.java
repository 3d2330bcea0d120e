package org.sinew.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.jspecify.annotations.Nullable;
import org.sinew.api.BadInputException;
import org.sinew.api.format.AtomicFile;
import org.sinew.model.internal.ChainParser;
import org.sinew.model.internal.ChainPrinter;

/** The EMF resource of a {@code .chain} file. Its one content is a {@link Chain}. */
public final class ChainResource extends ResourceImpl {
    /** The version of the format that is written, and the newest that is read. */
    public static final int VERSION = 1;

    private final String source;

    /** Takes the file's address, and its name in messages. */
    public ChainResource(URI uri, String source) {
        super(uri);
        this.source = source;
    }

    /**
     * Reads a chain and leaves the stream open.
     *
     * @throws BadInputException naming the source and the line
     */
    public static Chain read(InputStream in, String source) throws IOException {
        ChainResource resource = new ChainResource(URI.createURI("stream.chain"), source);
        resource.load(in, Map.of());
        return (Chain) resource.getContents().get(0);
    }

    /**
     * Reads a chain file.
     *
     * @throws BadInputException naming the file and the line
     */
    public static Chain read(Path file) throws IOException {
        ChainResource resource =
                new ChainResource(URI.createFileURI(file.toAbsolutePath().toString()), file.toString());
        try (InputStream in = Files.newInputStream(file)) {
            resource.load(in, Map.of());
        }
        return (Chain) resource.getContents().get(0);
    }

    /** Writes a chain, one node to a line, and leaves the stream open. */
    public static void write(Chain chain, OutputStream out) throws IOException {
        out.write(ChainPrinter.print(chain).getBytes(StandardCharsets.UTF_8));
        out.flush();
    }

    /** Writes a chain file whole or not at all. */
    public static void write(Chain chain, Path file) throws IOException {
        AtomicFile.write(file, out -> write(chain, out));
    }

    @Override
    public void save(@Nullable Map<?, ?> options) throws IOException {
        if (getURI().isFile()) {
            AtomicFile.write(Path.of(getURI().toFileString()), out -> save(out, options));
        } else {
            super.save(options);
        }
    }

    @Override
    protected void doLoad(InputStream in, @Nullable Map<?, ?> options) throws IOException {
        getContents().add(ChainParser.parse(in, source));
    }

    @Override
    protected void doSave(OutputStream out, @Nullable Map<?, ?> options) throws IOException {
        write((Chain) getContents().get(0), out);
    }
}
