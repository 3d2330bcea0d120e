package org.sinew.platform.internal.dropins;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sinew.api.PlugIns;

/** Tells which jars of a folder have come, changed or gone, once they have come to rest. */
final class Folder {
    /** How long a jar that looks half copied may lie unchanged before it counts as broken. */
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(10);

    private final Path path;
    private final Consumer<PlugIns.Change> changes;
    private final Map<Path, Stamp> told = new HashMap<>();
    private Map<Path, Sighting> lastSeen = Map.of();
    private boolean first = true;
    private boolean unreadable;

    /** A replaced jar is among those that arrived, and not among those that are gone. */
    record News(List<Path> gone, List<Jar> arrived) {}

    private record Stamp(
            long size, FileTime modified, @Nullable Object identity) {}

    private record Sighting(Stamp stamp, long since) {}

    /** The listener hears only that the folder cannot be read. */
    Folder(Path path, Consumer<PlugIns.Change> changes) {
        this.path = path;
        this.changes = changes;
    }

    /**
     * After the first look, a change counts when it is seen twice: copying may begin by deleting or emptying a file.
     */
    News look() {
        News news = new News(new ArrayList<>(), new ArrayList<>());
        Map<Path, Sighting> seen = new TreeMap<>();
        try {
            list().forEach((file, stamp) -> seen.put(file, sight(file, stamp)));
            unreadable = false;
        } catch (IOException | DirectoryIteratorException e) {
            if (!unreadable) {
                unreadable = true;
                String reason = Files.isDirectory(path)
                        ? "the folder cannot be read; check its permissions"
                        : "it is not a folder; name the folder that holds the plug-ins";
                changes.accept(new PlugIns.Change(path, PlugIns.Outcome.FAILED, reason));
            }
            return news;
        }
        for (Path file : List.copyOf(told.keySet())) {
            if (!seen.containsKey(file) && !lastSeen.containsKey(file)) {
                told.remove(file);
                news.gone().add(file);
            }
        }
        seen.forEach((file, sighting) -> {
            if (!sighting.stamp().equals(told.get(file)) && (first || sighting.equals(lastSeen.get(file)))) {
                Jar jar = Jar.read(file);
                if (!jar.mayBeArriving() || System.nanoTime() - sighting.since() > LONGEST_PAUSE.toNanos()) {
                    told.put(file, sighting.stamp());
                    news.arrived().add(jar);
                }
            }
        });
        lastSeen = seen;
        first = false;
        return news;
    }

    private Sighting sight(Path file, Stamp stamp) {
        Sighting before = lastSeen.get(file);
        if (before != null && before.stamp().equals(stamp)) {
            return before;
        }
        // A short command looks only once, and must still be told of a jar that was cut off long ago.
        boolean old = first && stamp.modified().toInstant().plus(LONGEST_PAUSE).isBefore(Instant.now());
        return new Sighting(stamp, System.nanoTime() - (old ? LONGEST_PAUSE.toNanos() + 1 : 0));
    }

    private Map<Path, Stamp> list() throws IOException {
        Map<Path, Stamp> stamps = new HashMap<>();
        if (!Files.exists(path)) {
            return stamps;
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(path)) {
            for (Path file : files) {
                String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
                if (name.endsWith(".jar") && !name.startsWith(".")) {
                    stamp(file).ifPresent(stamp -> stamps.put(file, stamp));
                }
            }
        } catch (NoSuchFileException e) {
            stamps.clear();
        }
        return stamps;
    }

    private static Optional<Stamp> stamp(Path file) {
        try {
            BasicFileAttributes about = Files.readAttributes(file, BasicFileAttributes.class);
            return about.isRegularFile()
                    ? Optional.of(new Stamp(about.size(), about.lastModifiedTime(), about.fileKey()))
                    : Optional.empty();
        } catch (IOException e) {
            // It has just been deleted, or is a link to a jar that is being rebuilt.
            return Optional.empty();
        }
    }
}
