package org.sinew.workbench.internal.document;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.sinew.api.BadInputException;
import org.sinew.api.format.AtomicFile;
import org.sinew.model.Chain;
import org.sinew.model.ChainResource;
import org.sinew.model.Chains;
import org.sinew.model.Node;
import org.sinew.model.Position;

/** An open chain, with its history and selection. Change it through {@link Edits}. */
public final class Document {
    /** A little more than a chain file may have, so that the parser is the one to refuse it. */
    private static final int MOST_BYTES = 5 << 20;

    private final Chain chain;
    private final BasicCommandStack history = new BasicCommandStack();
    private final Map<Node, Spot> provisional;
    private final Set<Node> selection = new LinkedHashSet<>();
    private final Bell changed = new Bell();
    private final Bell selected = new Bell();
    private String title;
    private Optional<Path> file = Optional.empty();
    private Optional<Wire> selectedWire = Optional.empty();
    private byte[] printed;
    private byte[] savedPrinted;
    private byte[] savedBytes;

    /** A chain that has no file yet. */
    public Document(Chain chain, String title) {
        this.chain = chain;
        this.title = title;
        provisional = Arrangement.of(chain);
        int lowest = chain.getNodes().stream()
                .flatMap(node -> Stream.ofNullable(node.getPosition()))
                .mapToInt(at -> at.getY() + Arrangement.ROW)
                .max()
                .orElse(0);
        provisional.replaceAll((node, spot) -> spot.plus(0, lowest));
        printed = print(chain);
        savedPrinted = printed;
        savedBytes = printed;
    }

    /** Throws {@link BadInputException} with the line if the file is broken. */
    public static Document open(Path file) throws IOException {
        byte[] bytes = read(file);
        Document document = new Document(ChainResource.read(new ByteArrayInputStream(bytes), file.toString()), "");
        document.keptIn(file, bytes);
        return document;
    }

    /** Unsaved work that was found after a crash. */
    public static Document recovered(Chain chain, String title, Optional<Path> file) {
        Document document = new Document(chain, title);
        document.file = file;
        document.savedPrinted = new byte[0];
        document.savedBytes = new byte[0];
        return document;
    }

    private static byte[] read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(MOST_BYTES);
        }
    }

    static byte[] print(Chain chain) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            ChainResource.write(chain, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    public Chain chain() {
        return chain;
    }

    /** A copy for work on another thread, whose messages name this document. */
    public Chain snapshot() {
        Chain copy = Chains.copy(chain);
        copy.setSource(title);
        copy.getNodes().forEach(node -> node.setLine(0));
        return copy;
    }

    public String title() {
        return title;
    }

    public Optional<Path> file() {
        return file;
    }

    public boolean isDirty() {
        return !Arrays.equals(printed, savedPrinted);
    }

    /** While the chain is as it was read, so is the file: its layout and encoding are the user's. */
    public byte[] bytes() {
        return (isDirty() ? printed : savedBytes).clone();
    }

    /** Whether another program has written the file since it was read or saved. */
    public boolean hasChangedOnDisk() throws IOException {
        return file.isPresent()
                && savedBytes.length > 0
                && Files.isRegularFile(file.get())
                && !Arrays.equals(read(file.get()), savedBytes);
    }

    public void save(Path to) throws IOException {
        byte[] bytes = bytes();
        AtomicFile.write(to, out -> out.write(bytes));
        keptIn(to, bytes);
        changed.ring();
    }

    private void keptIn(Path where, byte[] bytes) {
        file = Optional.of(where.toAbsolutePath().normalize());
        title = String.valueOf(where.getFileName());
        savedBytes = bytes;
        savedPrinted = printed;
    }

    /** A node that the file does not place is shown where the automatic layout would put it. */
    public Spot spot(Node node) {
        Position at = node.getPosition();
        return at != null ? new Spot(at.getX(), at.getY()) : provisional.getOrDefault(node, new Spot(0, 0));
    }

    /** Rings after each edit, undo, redo and save. */
    public Bell changed() {
        return changed;
    }

    public Bell selected() {
        return selected;
    }

    public Set<Node> selection() {
        return Collections.unmodifiableSet(selection);
    }

    public Optional<Wire> selectedWire() {
        return selectedWire;
    }

    public void select(Collection<Node> nodes) {
        select(nodes, Optional.empty());
    }

    public void select(Wire wire) {
        select(List.of(), Optional.of(wire));
    }

    private void select(Collection<Node> nodes, Optional<Wire> wire) {
        Set<Node> wanted = new LinkedHashSet<>(nodes);
        if (!wanted.equals(selection) || !wire.equals(selectedWire)) {
            selection.clear();
            selection.addAll(wanted);
            selectedWire = wire;
            selected.ring();
        }
    }

    public boolean canUndo() {
        return history.canUndo();
    }

    public boolean canRedo() {
        return history.canRedo();
    }

    public void undo() {
        history.undo();
        refresh(print(chain));
    }

    public void redo() {
        history.redo();
        refresh(print(chain));
    }

    /** Makes one step of history of whatever the work does. Work that throws or changes nothing leaves no trace. */
    void edit(Runnable work) {
        ChangeRecorder recorder = new ChangeRecorder(chain);
        try {
            work.run();
        } catch (RuntimeException e) {
            recorder.endRecording().apply();
            throw e;
        }
        ChangeDescription change = recorder.endRecording();
        byte[] now = print(chain);
        if (Arrays.equals(now, printed)) {
            change.apply();
        } else {
            history.execute(new Step(change));
            refresh(now);
        }
    }

    private void refresh(byte[] now) {
        printed = now;
        changed.ring();
        select(
                selection.stream().filter(node -> node.eContainer() == chain).toList(),
                selectedWire.filter(wire ->
                        wire.to().eContainer() == chain && wire.to().getInputs().contains(wire.from())));
    }

    /** A change that has been made already. Its description turns into its opposite each time that it is applied. */
    private static final class Step extends AbstractCommand {
        private final ChangeDescription change;

        Step(ChangeDescription change) {
            this.change = change;
        }

        @Override
        protected boolean prepare() {
            return true;
        }

        @Override
        public void execute() {}

        @Override
        public void undo() {
            change.applyAndReverse();
        }

        @Override
        public void redo() {
            change.applyAndReverse();
        }
    }
}
