package org.sinew.tests;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A Maven repository as it would be after {@code mvn install}, made without touching the user's copy of
 * {@code org.sinew}. Everything else is linked to the user's repository, so that it is downloaded once at most.
 */
final class LocalRepository implements AutoCloseable {
    private final Path root;
    private final List<Path> links = new ArrayList<>();

    LocalRepository(Path root, Path users) throws IOException {
        this.root = root;
        Files.createDirectories(root.resolve("org"));
        link(users, root, "org");
        link(users.resolve("org"), root.resolve("org"), "sinew");
    }

    private void link(Path from, Path to, String except) throws IOException {
        try (Stream<Path> children = Files.list(from)) {
            for (Path child : children.filter(path -> Files.isDirectory(path) && !path.endsWith(except))
                    .toList()) {
                try {
                    links.add(Files.createSymbolicLink(to.resolve(child.getFileName()), child.toAbsolutePath()));
                } catch (FileSystemException | UnsupportedOperationException e) {
                    // Windows may forbid links. Maven then downloads what it needs.
                    return;
                }
            }
        }
    }

    /** Adds a module's POM, and its jar if it has one. */
    void install(Path module, String artifact, String version) throws IOException {
        Path folder = Files.createDirectories(
                root.resolve("org/sinew").resolve(artifact).resolve(version));
        String name = artifact + "-" + version;
        Files.copy(module.resolve("pom.xml"), folder.resolve(name + ".pom"));
        Path jar = module.resolve("target").resolve(name + ".jar");
        if (Files.exists(jar)) {
            Files.copy(jar, folder.resolve(name + ".jar"));
        }
    }

    Path root() {
        return root;
    }

    /** Removes the links, so that whatever deletes this folder cannot follow them. */
    @Override
    public void close() throws IOException {
        for (Path link : links) {
            Files.delete(link);
        }
    }
}
