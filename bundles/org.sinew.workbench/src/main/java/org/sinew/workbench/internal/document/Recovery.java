package org.sinew.workbench.internal.document;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;
import org.sinew.api.format.AtomicFile;
import org.sinew.model.ChainResource;

/**
 * Copies of unsaved chains. Each workbench has a folder, and holds a lock in it that ends with its process; so an
 * unlocked folder is what a crash left behind.
 */
public final class Recovery implements Closeable {
    private static final String LOCK = "lock";
    private static final String CHAIN = ".chain";
    private static final String ORIGIN = ".origin";

    private final Path own;
    private final FileChannel lock;
    private final Map<Document, String> names = new HashMap<>();

    public Recovery(Path root) throws IOException {
        own = Files.createTempDirectory(Files.createDirectories(root), "");
        lock = FileChannel.open(own.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        lock.lock();
    }

    /** Keeps a copy of a document while it has unsaved changes. */
    public void update(Document document) throws IOException {
        if (!document.isDirty()) {
            forget(document);
            return;
        }
        String name = names.computeIfAbsent(document, none -> UUID.randomUUID().toString());
        String origin =
                document.title() + "\n" + document.file().map(Path::toString).orElse("");
        AtomicFile.write(own.resolve(name + ORIGIN), out -> out.write(origin.getBytes(StandardCharsets.UTF_8)));
        AtomicFile.write(own.resolve(name + CHAIN), out -> out.write(document.bytes()));
    }

    public void forget(Document document) throws IOException {
        String name = names.remove(document);
        if (name != null) {
            Files.deleteIfExists(own.resolve(name + CHAIN));
            Files.deleteIfExists(own.resolve(name + ORIGIN));
        }
    }

    /** Takes over what crashed workbenches left. A copy that cannot be read is named, and stays where it is. */
    public List<Document> orphans(Consumer<String> faults) throws IOException {
        List<Document> found = new ArrayList<>();
        for (Path folder : list(requireNonNull(own.getParent()))) {
            if (!folder.equals(own) && Files.exists(folder.resolve(LOCK))) {
                try (FileChannel other = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
                    if (other.tryLock() == null) {
                        continue;
                    }
                    adopt(folder, found, faults);
                } catch (OverlappingFileLockException inThisProcess) {
                    continue;
                }
                tidy(folder);
            }
        }
        return found;
    }

    private void adopt(Path folder, List<Document> found, Consumer<String> faults) throws IOException {
        for (Path copy : copies(folder)) {
            try {
                String[] origin = Files.readString(Path.of(copy.toString().replaceFirst("\\.chain$", ORIGIN)))
                        .split("\n", 2);
                Optional<Path> file = Stream.of(origin)
                        .skip(1)
                        .filter(path -> !path.isEmpty())
                        .findFirst()
                        .map(Path::of);
                Document document = Document.recovered(ChainResource.read(copy), origin[0], file);
                update(document);
                found.add(document);
                Files.delete(copy);
            } catch (IOException | BadInputException e) {
                faults.accept("Unsaved work in " + copy + " cannot be recovered: " + e.getMessage());
            }
        }
    }

    private static void tidy(Path folder) throws IOException {
        if (copies(folder).isEmpty()) {
            for (Path file : list(folder)) {
                Files.deleteIfExists(file);
            }
            Files.deleteIfExists(folder);
        }
    }

    private static List<Path> copies(Path folder) throws IOException {
        return list(folder).stream()
                .filter(file -> file.toString().endsWith(CHAIN))
                .toList();
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    /** Copies that were not forgotten stay for the next workbench. */
    @Override
    public void close() throws IOException {
        lock.close();
        tidy(own);
    }
}
