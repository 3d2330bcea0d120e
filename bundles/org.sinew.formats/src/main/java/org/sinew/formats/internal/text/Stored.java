package org.sinew.formats.internal.text;

import java.io.FilterInputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file's bytes as they are stored, counted as they are taken. */
final class Stored extends FilterInputStream {
    private final TextFile file;
    private final @Nullable FileSystem zip;
    private final long size;
    private final boolean packed;
    private long count;

    private Stored(TextFile file, Path path, @Nullable FileSystem zip) throws IOException {
        super(Files.newInputStream(path));
        this.file = file;
        this.zip = zip;
        size = Files.size(path);
        packed = !path.getFileSystem().equals(FileSystems.getDefault());
    }

    /** A zip is open only while its member is, so a folder may hold any number of them. */
    static Stored open(TextFile file) throws IOException {
        if (file.member().isEmpty()) {
            return new Stored(file, file.path(), null);
        }
        FileSystem zip = FileSystems.newFileSystem(file.path());
        try {
            return new Stored(file, zip.getPath(file.member()), zip);
        } catch (IOException | RuntimeException e) {
            zip.close();
            throw e;
        }
    }

    long count() {
        return count;
    }

    double fraction() {
        return Math.min(1, (double) count / (double) Math.max(1, size));
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int read = in.read(into, offset, length);
        count += Math.max(0, read);
        // Zips are judged by the sizes that they declare, so those must be true.
        if (packed && count > size) {
            throw file.fault("it unpacks to more than its zip declares; the zip is damaged");
        }
        return read;
    }

    @Override
    public void close() throws IOException {
        try (zip) {
            in.close();
        }
    }
}
