package org.sinew.engine.internal.journal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Location;
import org.sinew.api.format.RecordingFormat;
import org.sinew.engine.internal.component.Names;

/** Finds recordings by their first bytes, so that they may have any name. */
@Component
@Describe(
        id = "recording",
        name = "Sinew recording",
        help = "Reads what 'sinew run --record' wrote: a file, or a folder of them.")
public final class JournalFormat implements RecordingFormat {
    private static final Pattern TABLE = Pattern.compile(".*\\.(csv|tsv|dat)(\\.gz)?", Pattern.CASE_INSENSITIVE);
    private static final int DEEPEST = 16;

    /** After the data sets that are known by their layout, which spares opening their many files; before tables. */
    @Override
    public int priority() {
        return -50;
    }

    @Override
    public List<DataFile> open(Location location, Context context) throws IOException {
        Path root = location.path().orElse(null);
        if (root == null || !Files.isDirectory(root)) {
            return root != null && isRecording(root)
                    ? List.of(new JournalFile(root, String.valueOf(root.getFileName()), context::warn))
                    : List.of();
        }
        List<DataFile> recordings = new ArrayList<>();
        List<String> tables = new ArrayList<>();
        try (Stream<Path> files = Files.walk(root, DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                String name = root.relativize(file).toString().replace('\\', '/');
                boolean visible = !name.startsWith(".") && !name.contains("/.");
                if (visible && isRecording(file)) {
                    recordings.add(new JournalFile(file, name, context::warn));
                } else if (visible && TABLE.matcher(name).matches()) {
                    tables.add(name);
                }
            }
        } catch (UncheckedIOException e) {
            // A loop of links or a closed folder is for the format that takes the folder to report.
            if (!(e.getCause() instanceof FileSystemException)) {
                throw e;
            }
        }
        if (!recordings.isEmpty() && !tables.isEmpty()) {
            context.warn(
                    location.name() + " holds Sinew recordings, so its tables are left out: " + Names.list(tables));
        }
        return recordings;
    }

    static boolean hasMagic(byte[] head) {
        return Arrays.equals(head, 0, Math.min(head.length, Frame.MAGIC.length), Frame.MAGIC, 0, Frame.MAGIC.length);
    }

    private static boolean isRecording(Path file) throws IOException {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(Frame.EXTENSION)) {
            return true;
        } else if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return hasMagic(in.readNBytes(Frame.MAGIC.length));
        }
    }
}
