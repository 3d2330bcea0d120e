package org.sinew.engine.internal.component;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.sinew.api.Catalogue;
import org.sinew.api.Describe;
import org.sinew.api.live.Decoder;
import org.sinew.api.live.Encoder;
import org.sinew.api.live.SensorDriver;
import org.sinew.api.live.Sink;
import org.sinew.api.stage.Stage;
import org.sinew.engine.ComponentInfo;
import org.sinew.engine.internal.stage.Stages;

/** The components that were installed at one moment. Ids are unique among nodes, and within each other kind. */
public final class Components {
    private final List<Object> all;

    public Components(Catalogue catalogue) {
        all = catalogue.components().stream()
                .filter(component -> component.getClass().isAnnotationPresent(Describe.class))
                .toList();
    }

    public static Describe describe(Object component) {
        return requireNonNull(component.getClass().getAnnotation(Describe.class));
    }

    /** Whether these very instances are still installed. */
    public boolean containsAll(List<Object> instances) {
        return instances.stream().allMatch(instance -> all.stream().anyMatch(component -> component == instance));
    }

    /** Only those that a chain can use. A session keeps these, and must not keep a removed driver in memory. */
    public Components forChains() {
        return new Components(() -> all.stream()
                .filter(component -> !(component instanceof SensorDriver
                        || component instanceof Decoder
                        || component instanceof Sink
                        || component instanceof Encoder))
                .toList());
    }

    /** By id, in the order of the ids. */
    public <T> SortedMap<String, T> of(Class<T> type) {
        SortedMap<String, T> byId = new TreeMap<>();
        for (Object component : all) {
            if (type.isInstance(component)) {
                byId.putIfAbsent(describe(component).id(), type.cast(component));
            }
        }
        return byId;
    }

    /** Those that can be a node's type, by id. */
    public SortedMap<String, Object> nodes() {
        SortedMap<String, Object> byId = new TreeMap<>();
        for (Object component : all) {
            if (Kind.of(component.getClass()).filter(Kind::isNode).isPresent()) {
                byId.putIfAbsent(describe(component).id(), component);
            }
        }
        return byId;
    }

    /** Descriptions, by kind and then by id. One faulty declaration costs only its own entry. */
    public List<ComponentInfo> infos(Consumer<String> warnings) {
        List<Object> sorted = new ArrayList<>(all);
        sorted.sort(Comparator.comparing(
                        (Object c) -> Kind.of(c.getClass()).map(Kind::ordinal).orElse(Integer.MAX_VALUE))
                .thenComparing(c -> describe(c).id()));
        List<ComponentInfo> infos = new ArrayList<>();
        for (Object component : sorted) {
            try {
                infos.add(info(component));
            } catch (RuntimeException | LinkageError e) {
                warnings.accept(component.getClass().getName() + " is left out: " + e.getMessage());
            }
        }
        return infos;
    }

    private ComponentInfo info(Object component) {
        Describe about = describe(component);
        return new ComponentInfo(
                about.id(),
                about.name(),
                about.help(),
                Kind.wordFor(component.getClass()),
                Stages.of(component).map(Stage::ports),
                Declaration.all(about.parameters()).stream()
                        .map(declared -> declared.info(this))
                        .toList());
    }
}
