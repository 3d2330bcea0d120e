package org.sinew.workbench.internal.desk;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.sinew.api.BadInputException;
import org.sinew.api.Catalogue;
import org.sinew.api.PlugIns;
import org.sinew.engine.Outline;
import org.sinew.engine.Sinew;
import org.sinew.model.Node;
import org.sinew.workbench.internal.document.Bell;
import org.sinew.workbench.internal.document.Document;
import org.sinew.workbench.internal.document.Recovery;

/** The state that the views share. It belongs to the window's thread. */
public final class Desk implements Closeable {
    private final Sinew sinew;
    private final Executor window;
    private final Journal journal = new Journal();
    private final Preferences preferences;
    private final Toolbox toolbox;
    private final Closeable watching;
    private final Map<Document, Outline> outlines = new LinkedHashMap<>();
    private final Bell changed = new Bell();
    private final Bell selected = new Bell();
    private final Bell committing = new Bell();
    private Optional<Recovery> recovery = Optional.empty();
    private Optional<Document> active = Optional.empty();

    /**
     * Starts the plug-ins.
     *
     * @param home where preferences and unsaved work are kept
     * @param window runs work on the window's thread, later
     */
    public Desk(Catalogue catalogue, PlugIns plugIns, Path dropins, Path home, Executor window) {
        this.window = window;
        sinew = Sinew.of(catalogue).withMonitor(warning -> journal.add("Warning: " + warning));
        preferences = new Preferences(home.resolve("workbench.properties"), journal::add);
        toolbox = new Toolbox(sinew, catalogue, dropins);
        toolbox.changed().listen(() -> {
            outlines.replaceAll((document, old) -> sinew.outline(document.chain()));
            changed.ring();
        });
        watching = plugIns.watch(
                dropins,
                change -> window.execute(() -> {
                    journal.add("Plug-in " + change.jar().getFileName() + " "
                            + change.outcome().name().toLowerCase(Locale.ROOT) + ": " + change.reason());
                    toolbox.heard(change);
                }));
        try {
            recovery = Optional.of(new Recovery(home.resolve("recovery")));
        } catch (IOException e) {
            journal.add("Unsaved work will not survive a crash, since " + home + " cannot be written: " + e);
        }
    }

    public Sinew sinew() {
        return sinew;
    }

    public Executor window() {
        return window;
    }

    public Journal journal() {
        return journal;
    }

    public Preferences preferences() {
        return preferences;
    }

    public Toolbox toolbox() {
        return toolbox;
    }

    /** Rings when a document opens, changes or closes, when another becomes active, and when plug-ins change. */
    public Bell changed() {
        return changed;
    }

    /** Rings when a selection changes. */
    public Bell selected() {
        return selected;
    }

    /** Rings before a command, so that what is half typed in a form takes effect first. */
    public Bell committing() {
        return committing;
    }

    public List<Document> documents() {
        return List.copyOf(outlines.keySet());
    }

    /** The one whose tab is in front. */
    public Optional<Document> active() {
        return active;
    }

    public void activate(Optional<Document> document) {
        if (!document.equals(active)) {
            committing.ring();
            active = document;
            changed.ring();
        }
    }

    public Outline outline(Document document) {
        return outlines.getOrDefault(document, new Outline(List.of(), Set.of()));
    }

    /** What is wrong with one node, in words. */
    public List<String> problems(Document document, Node node) {
        return outline(document).problems().stream()
                .filter(problem -> problem.node().equals(node.getId()))
                .map(Outline.Problem::message)
                .toList();
    }

    public void add(Document document) {
        outlines.put(document, sinew.outline(document.chain()));
        document.selected().listen(selected::ring);
        document.changed().listen(() -> {
            if (outlines.replace(document, sinew.outline(document.chain())) != null) {
                recovering(copies -> copies.update(document));
                changed.ring();
            }
        });
        changed.ring();
    }

    /** Unsaved changes are given up. */
    public void remove(Document document) {
        outlines.remove(document);
        recovering(copies -> copies.forget(document));
        active = active.filter(outlines::containsKey);
        changed.ring();
    }

    /** The unsaved work of workbenches that crashed. */
    public List<Document> orphans(Consumer<String> faults) {
        List<Document> found = new ArrayList<>();
        recovering(copies -> found.addAll(copies.orphans(faults)));
        return found;
    }

    private interface Keeping {
        void with(Recovery copies) throws IOException;
    }

    private void recovering(Keeping work) {
        try {
            if (recovery.isPresent()) {
                work.with(recovery.get());
            }
        } catch (IOException | BadInputException e) {
            journal.add("The copy of unsaved work failed: " + e.getMessage());
        }
    }

    @Override
    public void close() throws IOException {
        recovering(Recovery::close);
        watching.close();
    }
}
