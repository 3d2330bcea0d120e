package org.sinew.workbench.internal.desk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sinew.api.BadInputException;
import org.sinew.api.Catalogue;
import org.sinew.api.PlugIns;
import org.sinew.api.format.AtomicFile;
import org.sinew.api.stage.Ports;
import org.sinew.engine.ComponentInfo;
import org.sinew.engine.Sinew;
import org.sinew.model.Node;
import org.sinew.workbench.internal.document.Bell;

/** The installed components, and the jars in the folder of plug-ins. It changes on the window's thread. */
public final class Toolbox {
    private final Sinew sinew;
    private final Catalogue catalogue;
    private final Path folder;
    private final Map<Path, PlugIns.Change> jars = new TreeMap<>();
    private final Bell changed = new Bell();
    private List<ComponentInfo> components = List.of();
    private Map<String, ComponentInfo> nodes = Map.of();

    Toolbox(Sinew sinew, Catalogue catalogue, Path folder) {
        this.sinew = sinew;
        this.catalogue = catalogue;
        this.folder = folder;
        refresh();
    }

    void heard(PlugIns.Change change) {
        jars.compute(change.jar(), (jar, earlier) -> change.outcome() == PlugIns.Outcome.REMOVED ? null : change);
        refresh();
    }

    private void refresh() {
        components = sinew.components();
        nodes = components.stream()
                .filter(info -> info.ports().isPresent())
                .collect(Collectors.toMap(ComponentInfo::id, info -> info, (first, second) -> first));
        changed.ring();
    }

    public Bell changed() {
        return changed;
    }

    public List<ComponentInfo> components() {
        return components;
    }

    public List<ComponentInfo> ofKind(String kind) {
        return components.stream().filter(info -> info.kind().equals(kind)).toList();
    }

    /** Those that a user can put in a chain. A newcomer strategy gets there only by an adoption. */
    public List<ComponentInfo> nodeTypes() {
        return components.stream()
                .filter(info ->
                        info.equals(nodes.get(info.id())) && !info.kind().equals("newcomer"))
                .toList();
    }

    /** Empty if its plug-in is absent. */
    public Optional<ComponentInfo> typeOf(Node node) {
        return Optional.ofNullable(nodes.get(node.getType()));
    }

    public Optional<Ports> ports(Node node) {
        return typeOf(node).flatMap(ComponentInfo::ports);
    }

    /** The components themselves. Do not keep them, or their plug-ins cannot be unloaded. */
    public List<Object> instances() {
        return catalogue.components();
    }

    public Path folder() {
        return folder;
    }

    /** What last became of each jar that is still there. */
    public List<PlugIns.Change> jars() {
        return jars.values().stream()
                .filter(change -> Files.exists(change.jar()))
                .toList();
    }

    /** Copies a jar into the folder, where it is found as any other. */
    public void install(Path jar) throws IOException {
        if (!jar.toString().toLowerCase(Locale.ROOT).endsWith(".jar") || !Files.isRegularFile(jar)) {
            throw new BadInputException(jar + " is not a jar file");
        }
        AtomicFile.write(
                Files.createDirectories(folder).resolve(String.valueOf(jar.getFileName())),
                out -> Files.copy(jar, out));
    }

    public void remove(Path jar) throws IOException {
        Files.deleteIfExists(jar);
        changed.ring();
    }
}
