package org.sinew.formats.internal.described;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;
import org.sinew.formats.internal.Folders;
import org.sinew.formats.internal.Listing;
import org.sinew.formats.internal.table.Hints;

/**
 * A description file, checked.
 *
 * @param root the folder that its patterns start from
 * @param only the one file that the user named; empty for all
 */
public record Description(String name, Path root, String only, List<Kind> kinds, Optional<Intervals.Source> intervals) {
    /** The name that is looked for in a folder. */
    public static final String FILE = "sinew.json";

    static final int VERSION = 1;
    private static final int MOST_WRAPPERS = 4;

    /** The files that one pattern finds, and how to read them. */
    record Kind(PathPattern files, Hints hints) {}

    /** The description that was named, or is the data, or lies in the folder or in the one folder that it wraps. */
    public static Optional<Description> find(Path data, String named) throws IOException {
        boolean folder = Files.isDirectory(data);
        Path parent = Objects.requireNonNullElse(data.toAbsolutePath().getParent(), data);
        if (!named.isEmpty()) {
            if (!new File(named).isFile()) {
                throw new BadInputException("the description " + named + " does not exist");
            }
            return Optional.of(DescriptionParser.parse(
                    Path.of(named), named, folder ? data : parent, folder ? "" : Folders.name(data)));
        } else if (!folder && Folders.name(data).toLowerCase(Locale.ROOT).endsWith(".json")) {
            return Optional.of(DescriptionParser.parse(data, Folders.name(data), parent, ""));
        } else if (!folder) {
            return above(data.toAbsolutePath().normalize());
        }
        Path root = data;
        for (int depth = 0; depth < MOST_WRAPPERS && !Files.isRegularFile(root.resolve(FILE)); depth++) {
            try (Stream<Path> entries = Files.list(root)) {
                List<Path> few = entries.filter(entry -> !Folders.isClutter(Folders.name(entry)))
                        .limit(2)
                        .toList();
                if (few.size() != 1 || !Files.isDirectory(few.get(0))) {
                    break;
                }
                root = few.get(0);
            }
        }
        return Files.isRegularFile(root.resolve(FILE))
                ? Optional.of(DescriptionParser.parse(root.resolve(FILE), FILE, root, ""))
                : above(data.toAbsolutePath().normalize());
    }

    /** A file or folder inside a described folder is read as it would be with the rest, if a pattern finds it. */
    private static Optional<Description> above(Path data) throws IOException {
        Path folder = data.getParent();
        for (int depth = 0; folder != null && depth < MOST_WRAPPERS; depth++, folder = folder.getParent()) {
            if (Files.isRegularFile(folder.resolve(FILE))) {
                String only = folder.relativize(data).toString().replace(File.separatorChar, '/');
                Description found = DescriptionParser.parse(
                        folder.resolve(FILE), folder.resolve(FILE).toString(), folder, only);
                boolean covered = Listing.of(data, true).files().stream()
                        .map(file -> Files.isDirectory(data) ? only + "/" + file.name() : only)
                        .anyMatch(path -> found.kinds.stream()
                                .anyMatch(kind -> kind.files.match(path).isPresent()));
                return covered ? Optional.of(found) : Optional.empty();
            }
        }
        return Optional.empty();
    }
}
