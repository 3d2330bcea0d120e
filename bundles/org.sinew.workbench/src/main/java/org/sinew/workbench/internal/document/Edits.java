package org.sinew.workbench.internal.document;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sinew.api.BadInputException;
import org.sinew.model.Chain;
import org.sinew.model.ChainFactory;
import org.sinew.model.ChainResource;
import org.sinew.model.Chains;
import org.sinew.model.Node;
import org.sinew.model.Position;
import org.sinew.model.Setting;

/** Every way to change a document. Each is one step of its history, or is refused with a {@link BadInputException}. */
public record Edits(Document document) {
    private static final int PASTE_OFFSET = 24;

    /** Adds and selects a node, wired from the inputs. Its id is the wanted one, numbered if that is taken. */
    public Node add(String type, String id, Spot spot, List<Node> inputs) {
        Node node = ChainFactory.eINSTANCE.createNode();
        node.setType(type);
        node.setId(id);
        node.getInputs().addAll(inputs);
        place(node, spot);
        insert(List.of(node));
        return node;
    }

    /** The first free place under a node; without one, under them all. */
    public Spot spotBelow(Optional<Node> above) {
        List<Spot> taken = nodes().stream().map(document::spot).toList();
        Spot spot = above.map(document::spot)
                .or(() -> taken.stream().max(Comparator.comparingInt(Spot::y)))
                .map(last -> last.plus(0, Arrangement.ROW))
                .orElse(new Spot(0, 0));
        return Stream.iterate(spot, last -> last.plus(Arrangement.COLUMN, 0))
                .limit(2L * taken.size() + 1)
                .filter(free -> taken.stream()
                        .noneMatch(other -> Math.abs(other.x() - free.x()) < Spot.NODE_WIDTH
                                && Math.abs(other.y() - free.y()) < Spot.NODE_HEIGHT))
                .findFirst()
                .orElse(spot);
    }

    public void move(Collection<Node> moved, int right, int down) {
        if (!moved.isEmpty() && (right != 0 || down != 0)) {
            reshape(() -> moved.forEach(node -> place(node, document.spot(node).plus(right, down))));
        }
    }

    public void arrange() {
        document.edit(() -> Arrangement.of(document.chain()).forEach(Edits::place));
    }

    public void delete(Collection<Node> doomed) {
        Set<Node> gone = Set.copyOf(doomed);
        if (!gone.isEmpty()) {
            reshape(() -> {
                nodes().forEach(node -> node.getInputs().removeAll(gone));
                nodes().removeAll(gone);
            });
        }
    }

    /** With {@code alone}, the node's other wires give way to it. */
    public void connect(Wire wire, boolean alone) {
        reshape(() -> {
            if (alone) {
                wire.to().getInputs().clear();
            }
            wire.to().getInputs().add(wire.from());
        });
    }

    public void disconnect(Wire wire) {
        reshape(() -> wire.to().getInputs().remove(wire.from()));
    }

    /**
     * Sets a parameter, or with no values leaves it at its default.
     *
     * @param obsolete other settings to remove with it, such as those of a part that is no longer chosen
     */
    public void set(Node node, String name, List<String> values, boolean list, Predicate<String> obsolete) {
        document.edit(() -> {
            List<Setting> settings = node.getSettings();
            int at = settings.stream().map(Setting::getName).toList().indexOf(name);
            if (at >= 0) {
                settings.remove(at);
            }
            if (!values.isEmpty()) {
                Setting setting = ChainFactory.eINSTANCE.createSetting();
                setting.setName(name);
                setting.setList(list);
                setting.getValues().addAll(values);
                settings.add(at >= 0 ? at : settings.size(), setting);
            }
            settings.removeAll(settings.stream()
                    .filter(setting -> obsolete.test(setting.getName()))
                    .toList());
        });
    }

    public void rename(Node node, String id) {
        if (!Chains.isId(id)) {
            throw new BadInputException("'" + id + "' cannot be a node's name; use letters, digits, - and _");
        } else if (nodes().stream()
                .anyMatch(other -> other != node && other.getId().equals(id))) {
            throw new BadInputException("another node is called '" + id + "'");
        }
        document.edit(() -> node.setId(id));
    }

    public void note(Node node, String text) {
        document.edit(() -> node.setNote(text));
    }

    public void describe(String name, String description) {
        document.edit(() -> {
            document.chain().setName(name);
            document.chain().setDescription(description);
        });
    }

    /** The text of a chain file with these nodes and the wires among them. */
    public String copy(Collection<Node> copied) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier(true, false);
        Chain part = ChainFactory.eINSTANCE.createChain();
        for (Node node : nodes().stream().filter(copied::contains).toList()) {
            Node copy = (Node) copier.copy(node);
            place(copy, document.spot(node));
            part.getNodes().add(copy);
        }
        copier.copyReferences();
        return new String(Document.print(part), StandardCharsets.UTF_8);
    }

    /** Adds and selects the nodes of a chain file's text, a little aside if their places are taken. */
    public void paste(String text) {
        Chain part;
        try {
            part = ChainResource.read(
                    new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "the pasted text");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<Node> pasted = List.copyOf(part.getNodes());
        List<Spot> spots = pasted.stream().map(new Document(part, "")::spot).toList();
        Set<Spot> taken = nodes().stream().map(document::spot).collect(Collectors.toSet());
        int shift = IntStream.iterate(0, by -> by + PASTE_OFFSET)
                .limit(taken.size() + 1L)
                .filter(by -> spots.stream().noneMatch(spot -> taken.contains(spot.plus(by, by))))
                .findFirst()
                .orElse(0);
        IntStream.range(0, pasted.size())
                .forEach(n -> place(pasted.get(n), spots.get(n).plus(shift, shift)));
        part.getNodes().clear();
        if (!pasted.isEmpty()) {
            insert(pasted);
        }
    }

    private void insert(List<Node> added) {
        if (nodes().size() + added.size() > Chains.MOST_NODES) {
            throw new BadInputException("a chain has at most " + Chains.MOST_NODES + " nodes");
        }
        Set<String> ids = nodes().stream().map(Node::getId).collect(Collectors.toCollection(HashSet::new));
        for (Node node : added) {
            String stem = node.getId().replaceAll("[^\\p{L}\\p{N}_-]", "-").replaceFirst("^(.{90}).*", "$1");
            String id = Chains.isId(node.getId()) ? node.getId() : stem;
            for (int number = 2; !ids.add(id); number++) {
                id = stem.replaceFirst("-\\d+$", "") + "-" + number;
            }
            node.setId(id);
            node.setLine(0);
        }
        reshape(() -> nodes().addAll(added));
        document.select(added);
    }

    /** The layout of unplaced nodes follows from the wires, so they get their places before those change. */
    private void reshape(Runnable work) {
        document.edit(() -> {
            nodes().stream()
                    .filter(node -> node.getPosition() == null)
                    .forEach(node -> place(node, document.spot(node)));
            work.run();
        });
    }

    private List<Node> nodes() {
        return document.chain().getNodes();
    }

    private static void place(Node node, Spot spot) {
        Position position = ChainFactory.eINSTANCE.createPosition();
        position.setX(spot.x());
        position.setY(spot.y());
        node.setPosition(position);
    }
}
