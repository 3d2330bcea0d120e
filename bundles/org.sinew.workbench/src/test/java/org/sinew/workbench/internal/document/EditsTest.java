package org.sinew.workbench.internal.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.api.BadInputException;
import org.sinew.api.stage.Ports;
import org.sinew.engine.Sinew;
import org.sinew.model.Chain;
import org.sinew.model.Node;

class EditsTest {
    /** As a person writes it, with a node whose plug-in is absent. */
    private static final String BY_HAND = """
            { "version": 1,
              "nodes": [
                { "type": "source" },
                { "id": "odd", "type": "acme-filter", "from": ["source"], "at": [300, 10], "note": "Müller's",
                  "parameters": { "gain": 1.50, "inner": { "taps": [1, 1, "a, b"] } } },
                { "id": "window", "type": "sliding-window", "from": ["odd", "source"] }
              ] }
            """.replace("\n", "\r\n");

    private static Document open(byte[] bytes) throws IOException {
        Path file = Files.write(Files.createTempFile("edits", ".chain"), bytes);
        try {
            return Document.open(file);
        } finally {
            Files.delete(file);
        }
    }

    private static Document byHand() throws IOException {
        return open(BY_HAND.getBytes(StandardCharsets.UTF_8));
    }

    private static String text(Document document) {
        return new String(document.bytes(), StandardCharsets.UTF_8);
    }

    private static void editAtRandom(Document document, Random random) {
        Edits edits = new Edits(document);
        List<Node> nodes = document.chain().getNodes();
        List<Node> some = nodes.stream().filter(any -> random.nextInt(3) == 0).toList();
        String word = List.of("", "a", "window", "two words", "\"{é}\n", "7").get(random.nextInt(6));
        int choice = nodes.isEmpty() ? 0 : random.nextInt(12);
        Supplier<Node> one = () -> nodes.get(random.nextInt(nodes.size()));
        switch (choice) {
            case 0 -> edits.add("jerk", "jerk", edits.spotBelow(Optional.empty()), some);
            case 1 -> edits.move(some, random.nextInt(99), -random.nextInt(99));
            case 2 -> edits.delete(some);
            case 3 -> edits.connect(new Wire(one.get(), one.get()), random.nextBoolean());
            case 4 ->
                Wire.all(document.chain()).stream()
                        .skip(random.nextInt(3))
                        .findFirst()
                        .ifPresent(edits::disconnect);
            case 5 ->
                edits.set(
                        one.get(),
                        random.nextBoolean() ? "gain" : "inner.taps",
                        Collections.nCopies(random.nextInt(3), word),
                        random.nextBoolean(),
                        name -> name.startsWith(word + "i"));
            case 6 -> edits.rename(one.get(), word);
            case 7 -> edits.note(one.get(), word);
            case 8 -> edits.describe(word, word);
            case 9 -> edits.paste(edits.copy(some));
            case 10 -> edits.arrange();
            default -> edits.paste(word);
        }
    }

    @Property(seed = "6", tries = 150)
    void anyEditsAreUndoneStepByStepToTheOriginalFileAndRedone(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Document document = byHand();
        List<String> states = new ArrayList<>(List.of(BY_HAND));
        for (int step = random.nextInt(25); step > 0; step--) {
            if (random.nextInt(6) == 0 && document.canUndo()) {
                document.undo();
                states.remove(states.size() - 1);
            } else {
                try {
                    editAtRandom(document, random);
                } catch (BadInputException refused) {
                    assertThat(text(document)).isEqualTo(states.get(states.size() - 1));
                }
                if (!text(document).equals(states.get(states.size() - 1))) {
                    states.add(text(document));
                }
            }
            assertThat(Document.print(open(document.bytes()).chain()))
                    .as("it can be read back")
                    .isEqualTo(Document.print(document.chain()));
        }

        for (int back = states.size() - 2; back >= 0; back--) {
            document.undo();
            assertThat(text(document)).isEqualTo(states.get(back));
        }
        assertThat(document.canUndo() || document.isDirty()).isFalse();
        for (String state : states.subList(1, states.size())) {
            document.redo();
            assertThat(text(document)).isEqualTo(state);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE"})
    void openAndSaveChangesNoByte(String encoding, @TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("my.chain"), BY_HAND.getBytes(encoding));
        Document document = Document.open(file);

        document.save(file);

        assertThat(file).hasBinaryContent(BY_HAND.getBytes(encoding));
        assertThat(document.hasChangedOnDisk()).isFalse();
        Files.writeString(file, "{}");
        assertThat(document.hasChangedOnDisk()).isTrue();
    }

    @Test
    void nodeWithoutItsPlugInLosesNothingInAnEdit() throws IOException {
        Document document = byHand();

        new Edits(document).move(document.chain().getNodes(), 8, 0);

        assertThat(text(document)).contains("""
                {"id": "odd", "type": "acme-filter", "from": "source", "parameters": {"gain": 1.50, "inner.taps": [1, 1, "a, b"]}, "note": "Müller's", "at": [308, 10]}""");
    }

    @Test
    void brokenFileIsRefusedWithItsLine() {
        assertThatThrownBy(() -> open(BY_HAND.replace("\"at\"", "at").getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("line 4");
    }

    @Test
    void pastedNodesGetFreeNamesAndPlacesAndKeepOnlyTheWiresAmongThem() throws IOException {
        Document document = byHand();
        Edits edits = new Edits(document);
        String copied = edits.copy(document.chain().getNodes().subList(1, 3));

        edits.paste(copied);
        edits.paste(copied);

        assertThat(document.selection()).extracting(Node::getId).containsExactly("odd-3", "window-3");
        assertThat(document.chain().getNodes()).extracting(document::spot).doesNotHaveDuplicates();
        assertThat(document.selection())
                .flatExtracting(Node::getInputs)
                .extracting(Node::getId)
                .containsExactly("odd-3");
    }

    @Test
    void wireFitsOnlyTheRightPortAndClosesNoCycle() {
        Sinew sinew = Sinew.onClassPath();
        Map<String, Node> nodes =
                sinew.preset("forest").getNodes().stream().collect(Collectors.toMap(Node::getId, node -> node));
        Function<Node, Optional<Ports>> ports = node -> sinew.components().stream()
                .filter(info -> info.id().equals(node.getType()))
                .flatMap(info -> info.ports().stream())
                .findFirst();

        assertThat(nodes.values().stream().filter(to -> new Wire(nodes.get("sensors"), to).fits(ports)))
                .extracting(Node::getId)
                .containsExactlyInAnyOrder("magnitude", "window");
        assertThat(nodes.values()).noneMatch(to -> new Wire(nodes.get("magnitude"), to).fits(ports));
    }

    @Test
    void arrangedNodesLieBelowTheirInputsAndApart() {
        Chain chain = Sinew.onClassPath().preset("robust");

        Map<Node, Spot> spots = Arrangement.of(chain);

        assertThat(Wire.all(chain))
                .allMatch(wire ->
                        spots.get(wire.to()).y() > spots.get(wire.from()).y() + Spot.NODE_HEIGHT);
        for (Node node : chain.getNodes()) {
            assertThat(spots.values())
                    .filteredOn(spot -> spot.y() == spots.get(node).y()
                            && Math.abs(spot.x() - spots.get(node).x()) <= Spot.NODE_WIDTH)
                    .hasSize(1);
        }
    }

    @Test
    void unsavedWorkIsRecoveredOnlyOnceItsWorkbenchHasGone(@TempDir Path folder) throws IOException {
        Document document = byHand();
        new Edits(document).describe("unsaved", "");
        try (Recovery second = new Recovery(folder)) {
            try (Recovery first = new Recovery(folder)) {
                first.update(document);
                first.update(byHand());
                assertThat(second.orphans(Assertions::fail)).isEmpty();
            }
            List<Document> found = second.orphans(Assertions::fail);

            assertThat(found)
                    .singleElement()
                    .matches(one -> one.isDirty()
                            && one.file().equals(document.file())
                            && text(one).equals(text(document)));
            second.forget(found.get(0));
        }
        assertThat(folder).isEmptyDirectory();
    }
}
