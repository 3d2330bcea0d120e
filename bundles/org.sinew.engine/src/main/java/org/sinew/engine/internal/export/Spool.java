package org.sinew.engine.internal.export;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** Text that waits in a temporary file for its header. */
final class Spool implements Closeable {
    private final FileChannel file;
    private final Writer writer;

    Spool() throws IOException {
        file = FileChannel.open(
                Files.createTempFile("sinew-", ".rows"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        writer = new BufferedWriter(Channels.newWriter(file, StandardCharsets.UTF_8), 1 << 16);
    }

    Writer writer() {
        return writer;
    }

    void copy(String header, OutputStream out) throws IOException {
        writer.flush();
        out.write(header.getBytes(StandardCharsets.UTF_8));
        Channels.newInputStream(file.position(0)).transferTo(out);
        out.flush();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
