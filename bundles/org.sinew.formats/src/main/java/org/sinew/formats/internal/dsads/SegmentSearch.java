package org.sinew.formats.internal.dsads;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sinew.api.Context;
import org.sinew.formats.internal.Folders;
import org.sinew.formats.internal.text.TextFile;

/** One search for the files {@code aNN/pN/sNN.txt} at, below or around a path. */
final class SegmentSearch {
    private static final Pattern ACTIVITY = Pattern.compile("(?i)a(0[1-9]|1[0-9])");
    private static final Pattern PERSON = Pattern.compile("(?i)p[1-8]");
    private static final Pattern SEGMENT = Pattern.compile("(?i)s[0-9][0-9]\\.txt");
    private static final int MOST_WRAPPERS = 4;

    private final Context context;
    private final List<SegmentFile> segments = new ArrayList<>();
    private final List<String> strays = new ArrayList<>();

    SegmentSearch(Context context) {
        this.context = context;
    }

    /** The segments in the order of activity, person and number. */
    List<SegmentFile> find(Path start) throws IOException {
        Path path = start.toAbsolutePath().normalize();
        Path parent = path.getParent();
        if (!Files.isDirectory(path)) {
            if (parent != null && is(SEGMENT, path) && isPersonFolder(parent)) {
                segments.add(segment(prefix(parent), path));
            }
        } else if (isPersonFolder(path)) {
            addPerson(path);
        } else if (is(ACTIVITY, path)) {
            addActivity(path);
        } else {
            addRoot(path, MOST_WRAPPERS);
        }
        segments.sort(Comparator.comparing(SegmentFile::recording));
        return segments;
    }

    /** What lies among the segments and might be data. */
    List<String> strays() {
        return strays;
    }

    /** Goes down through a wrapping folder only if it stands alone, so as not to pick one data set out of several. */
    private void addRoot(Path folder, int wrappers) throws IOException {
        List<Path> others = new ArrayList<>();
        for (Path entry : list(folder)) {
            if (is(ACTIVITY, entry) && Files.isDirectory(entry)) {
                addActivity(entry);
            } else if (!Folders.isClutter(Folders.name(entry))) {
                others.add(entry);
            }
        }
        if (segments.isEmpty() && wrappers > 0) {
            List<Path> folders =
                    others.stream().filter(Files::isDirectory).limit(2).toList();
            if (folders.size() == 1) {
                others.remove(folders.get(0));
                addRoot(folders.get(0), wrappers - 1);
            }
        }
        others.forEach(other -> addStray("", other));
    }

    private void addActivity(Path folder) throws IOException {
        for (Path entry : list(folder)) {
            if (is(PERSON, entry) && Files.isDirectory(entry)) {
                addPerson(entry);
            } else {
                addStray(Folders.name(folder) + "/", entry);
            }
        }
    }

    private void addPerson(Path folder) throws IOException {
        String prefix = prefix(folder);
        for (Path entry : list(folder)) {
            if (is(SEGMENT, entry)) {
                segments.add(segment(prefix, entry));
            } else {
                addStray(prefix, entry);
            }
        }
    }

    private void addStray(String prefix, Path entry) {
        if (!Folders.isClutter(Folders.name(entry))) {
            strays.add(prefix + Folders.name(entry));
        }
    }

    private SegmentFile segment(String prefix, Path path) {
        return new SegmentFile(new TextFile(prefix + Folders.name(path), path, Optional.empty()), context);
    }

    private static String prefix(Path person) {
        return Folders.name(person.getParent()) + "/" + Folders.name(person) + "/";
    }

    private static boolean isPersonFolder(Path folder) {
        return is(PERSON, folder) && is(ACTIVITY, folder.getParent());
    }

    private static boolean is(Pattern pattern, @Nullable Path path) {
        return pattern.matcher(Folders.name(path)).matches();
    }

    private static List<Path> list(Path folder) throws IOException {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            stream.forEach(entries::add);
        }
        return entries;
    }
}
