package org.sinew.api.format;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Random;
import org.sinew.api.BadInputException;

/** Writes a file whole or not at all: to a temporary name beside it, which is then renamed. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Produces a file's bytes. */
    @FunctionalInterface
    public interface Content {
        /** Writes and flushes, and leaves the stream open. */
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Refuses a place that plainly cannot be written, so that long work can fail before it starts.
     *
     * @throws BadInputException with the reason
     */
    public static void check(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder; name a file to write");
        }
        if (!Files.isDirectory(folder)) {
            throw new BadInputException("cannot write " + file + ": the folder " + folder + " does not exist");
        }
        if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new BadInputException("cannot write " + file + ": permission denied");
        }
    }

    /** If anything fails, what was there before is left as it was. */
    public static void write(Path file, Content content) throws IOException {
        check(file);
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            // A pipe or device must be written to, not replaced.
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                content.writeTo(out);
            }
            return;
        }
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        Path temporary = target.resolveSibling(".sinew-" + Long.toHexString(new Random().nextLong()) + ".part");
        temporary.toFile().deleteOnExit();
        try {
            try (FileChannel channel =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                keepPermissions(target, temporary);
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new IOException("cannot write " + file + ": " + e.getMessage(), e);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private static void keepPermissions(Path old, Path replacement) throws IOException {
        if (Files.exists(old)
                && old.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(replacement, Files.getPosixFilePermissions(old));
        }
    }
}
