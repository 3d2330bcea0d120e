package org.sinew.cli.internal.text;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sinew.api.format.AtomicFile;
import org.sinew.engine.Monitor;

/** Results go to standard output; progress, warnings and errors to standard error. Both are UTF-8. */
public final class Terminal implements Monitor {
    private final OutputStream out;
    private final PrintStream err;
    private final boolean unicode;
    private final ProgressBar bar;

    public Terminal(OutputStream out, PrintStream err, ProgressBar bar, boolean unicode) {
        this.out = out;
        this.err = err;
        this.bar = bar;
        this.unicode = unicode;
    }

    /** Java 17 cannot tell whether standard error alone is a terminal, so the launcher says. */
    public static Terminal standard() {
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        boolean live = Boolean.getBoolean("sinew.terminal");
        boolean unicode = "UTF-8".equals(System.getProperty("native.encoding"));
        return new Terminal(
                new FileOutputStream(FileDescriptor.out),
                err,
                new ProgressBar(err, live, unicode, System::nanoTime),
                unicode);
    }

    /** Whether block characters will show. */
    public boolean unicode() {
        return unicode;
    }

    public void print(String text) throws IOException {
        print(stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public synchronized void print(AtomicFile.Content content) throws IOException {
        bar.erase();
        try {
            content.writeTo(out);
            out.flush();
        } catch (IOException e) {
            throw new IOException("cannot write to standard output: " + e.getMessage(), e);
        }
    }

    /** Also writes a page, if one is wanted. The work was long: neither a closed pipe nor a full disk may cost both. */
    public void printWithPage(String text, @Nullable Path page, Supplier<String> html) throws IOException {
        try {
            print(text);
        } finally {
            if (page != null) {
                AtomicFile.write(page, stream -> stream.write(html.get().getBytes(StandardCharsets.UTF_8)));
                note("Wrote " + page);
            }
        }
    }

    public void printJson(Json json) throws IOException {
        print(json + "\n");
    }

    /** Prints nothing unless all of it can be produced. It waits in a temporary file, since it may be long. */
    public void printWhole(AtomicFile.Content content) throws IOException {
        Path file = Files.createTempFile("sinew-", ".out");
        try (FileChannel spool = FileChannel.open(
                file, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE)) {
            content.writeTo(Channels.newOutputStream(spool));
            print(Channels.newInputStream(spool.position(0))::transferTo);
        }
    }

    @Override
    public synchronized void progress(String phase, double fraction) {
        bar.show(phase, fraction);
    }

    @Override
    public void warning(String message) {
        note("warning: " + message);
    }

    public void error(String message) {
        note("sinew: " + message);
    }

    /** A line on standard error. */
    public synchronized void note(String message) {
        bar.erase();
        message.lines().map(Words::printable).forEach(err::println);
    }

    public synchronized void trace(Throwable cause) {
        cause.printStackTrace(err);
    }
}
