package org.sinew.api.format;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.sinew.api.BadInputException;

/** The limit on how far compressed data may grow. Recordings shrink to a fifth or a twentieth; a bomb to far less. */
public final class Archives {
    private static final int MOST_GROWTH = 200;
    private static final long HARMLESS_BYTES = 64L << 20;

    private Archives() {}

    /**
     * Opens a zip, which the caller closes.
     *
     * @throws BadInputException if it is damaged, or would unpack to more than the limit
     */
    public static FileSystem openZip(Path file, String name) throws IOException {
        try {
            FileSystem zip = FileSystems.newFileSystem(file);
            try (Stream<Path> entries = Files.walk(zip.getPath("/"))) {
                double unpacked = 0;
                for (Path entry : entries.toList()) {
                    unpacked += (double) Math.max(0, Files.size(entry));
                }
                checkGrowth(name, Files.size(file), (long) unpacked);
                return zip;
            } catch (IOException | RuntimeException e) {
                zip.close();
                throw e;
            }
        } catch (ZipException | ProviderNotFoundException e) {
            throw new BadInputException(name + " is not a whole zip file; copy or download it again", e);
        }
    }

    /**
     * Checks the bytes that have come, or will come, of so many compressed ones.
     *
     * @throws BadInputException past the limit
     */
    public static void checkGrowth(String name, long packed, long unpacked) {
        if (unpacked > HARMLESS_BYTES && unpacked / MOST_GROWTH > packed) {
            throw new BadInputException(name + " unpacks to more than the limit of " + MOST_GROWTH
                    + " times its size, as a zip bomb does; if you trust it, unpack it first");
        }
    }
}
