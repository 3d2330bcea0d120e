package org.sinew.sinks.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.sinew.api.live.Encoding;
import org.sinew.api.live.Output;

/** Gathers whole outputs before it writes them, so that nothing else lands in the middle of a line. */
final class Spool {
    private static final int FULL = 32 * 1024;

    private final Encoding encoding;
    private final OutputStream out;
    private final ByteArrayOutputStream waiting = new ByteArrayOutputStream();

    Spool(Encoding encoding, OutputStream out) {
        this.encoding = encoding;
        this.out = out;
    }

    synchronized void write(Output output) throws IOException {
        encoding.encode(output, waiting);
        if (waiting.size() >= FULL) {
            flush();
        }
    }

    synchronized void flush() throws IOException {
        if (waiting.size() > 0) {
            try {
                waiting.writeTo(out);
                out.flush();
            } finally {
                // After a failure a part may have been written, and must not be written twice.
                waiting.reset();
            }
        }
    }
}
