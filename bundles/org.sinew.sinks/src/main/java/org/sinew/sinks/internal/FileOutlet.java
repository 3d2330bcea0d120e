package org.sinew.sinks.internal;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sinew.api.BadInputException;
import org.sinew.api.Part;
import org.sinew.api.live.Encoder;
import org.sinew.api.live.Encoding;
import org.sinew.api.live.Outlet;
import org.sinew.api.live.Output;

/** One file being written. */
final class FileOutlet implements Outlet {
    private final OutputStream file;
    private final Spool spool;

    private FileOutlet(OutputStream file, Encoding encoding) {
        this.file = file;
        spool = new Spool(encoding, file);
    }

    static FileOutlet open(Path path, Part<Encoder> encoder, boolean overwrite) throws IOException {
        if (Files.isDirectory(path)) {
            throw new BadInputException(path + " is a folder; name a file in it");
        }
        Encoding encoding = encoder.component().start(encoder.context());
        makeFolderFor(path);
        // Opened for appending, so that nothing is destroyed before the checks.
        FileOutputStream file = new FileOutputStream(path.toFile(), true);
        try {
            if (Files.isRegularFile(path)) {
                claim(file.getChannel(), path, overwrite);
            }
            return new FileOutlet(file, encoding);
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    static void makeFolderFor(Path path) throws IOException {
        Path folder = path.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            try {
                Files.createDirectories(folder);
            } catch (FileSystemException e) {
                throw new IOException("cannot make the folder " + folder, e);
            }
        }
    }

    private static void claim(FileChannel file, Path path, boolean overwrite) throws IOException {
        if (isTaken(file)) {
            throw new BadInputException(path + " is already being written by another output");
        }
        if (file.size() > 0 && !overwrite) {
            throw new BadInputException(path + " exists; choose another name, or add ?overwrite=true");
        }
        file.truncate(0);
    }

    /** Locks a byte far past the end, since on Windows a lock on the content would shut readers out. */
    private static boolean isTaken(FileChannel file) {
        try {
            return file.tryLock(Long.MAX_VALUE - 1, 1, false) == null;
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (IOException e) {
            // Some network file systems have no locks.
            return false;
        }
    }

    @Override
    public void write(Output output) throws IOException {
        spool.write(output);
    }

    @Override
    public void flush() throws IOException {
        spool.flush();
    }

    @Override
    public void close() throws IOException {
        try (file) {
            spool.flush();
        }
    }
}
