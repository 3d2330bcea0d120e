package org.sinew.formats.internal;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sinew.api.BadInputException;
import org.sinew.api.format.Archives;
import org.sinew.formats.internal.text.TextFile;

/**
 * The files in a folder, in the folders below it and in the zips among them, without what is hidden or plainly no data.
 */
public final class Listing extends SimpleFileVisitor<Path> {
    private static final int MOST_FILES = 2_000_000;

    private final Path root;
    private final boolean zips;
    private final SortedMap<String, TextFile> found = new TreeMap<>();
    private final List<String> passed = new ArrayList<>();

    private Listing(Path root, boolean zips) {
        this.root = root;
        this.zips = zips;
    }

    /** A file that is given in place of a folder is listed alone. */
    public static Listing of(Path root, boolean zips) throws IOException {
        Listing listing = new Listing(root, zips);
        if (Files.isDirectory(root)) {
            Files.walkFileTree(root, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, listing);
        } else {
            listing.add(new TextFile(Folders.name(root), root, Optional.empty()));
        }
        return listing;
    }

    /** In the order of their paths. */
    public List<TextFile> files() {
        return List.copyOf(found.values());
    }

    /** The zips that were not opened since they lie beside a folder of their name, and would give it all twice. */
    public List<String> twins() {
        return passed;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
        return folder.equals(root) || !Folders.isHidden(Folders.name(folder))
                ? FileVisitResult.CONTINUE
                : FileVisitResult.SKIP_SUBTREE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
        String own = Folders.name(file);
        String name =
                root.relativize(file).toString().replace(root.getFileSystem().getSeparator(), "/");
        if (Folders.isClutter(own) || attributes.isOther()) {
            return FileVisitResult.CONTINUE;
        } else if (!zips
                || !own.toLowerCase(Locale.ROOT).endsWith(".zip")
                || !file.getFileSystem().equals(FileSystems.getDefault())) {
            add(new TextFile(name, file, Optional.empty()));
        } else if (Files.isDirectory(file.resolveSibling(own.substring(0, own.length() - ".zip".length())))) {
            passed.add(name);
        } else {
            try (FileSystem zip = Archives.openZip(file, name)) {
                for (TextFile member : of(zip.getPath("/"), false).files()) {
                    add(new TextFile(
                            name + "/" + member.name(), file, member.path().toString(), Optional.empty()));
                }
            }
        }
        return FileVisitResult.CONTINUE;
    }

    private void add(TextFile file) {
        if (found.size() == MOST_FILES) {
            throw new BadInputException(root + " has more than the limit of " + MOST_FILES + " files");
        }
        found.put(file.name(), file);
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
        if (failure instanceof FileSystemLoopException
                || (!file.equals(root) && Folders.isHidden(Folders.name(file)))) {
            return FileVisitResult.CONTINUE;
        }
        throw failure;
    }
}
