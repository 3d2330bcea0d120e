package org.sinew.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.eclipse.emf.common.util.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.api.BadInputException;

class ChainResourceTest {
    private static byte[] fixture() throws IOException {
        try (InputStream in = ChainResourceTest.class.getResourceAsStream("/version-1.chain")) {
            return in.readAllBytes();
        }
    }

    private static Chain read(byte[] bytes) throws IOException {
        return ChainResource.read(new ByteArrayInputStream(bytes), "my.chain");
    }

    private static Chain read(String singleQuoted) throws IOException {
        return read(singleQuoted.replace('\'', '"').replace('~', '\n').getBytes(StandardCharsets.UTF_8));
    }

    private static byte[] write(Chain chain) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ChainResource.write(chain, out);
        return out.toByteArray();
    }

    @Test
    void versionOneOpensWhole() throws IOException {
        Chain chain = read(fixture());

        assertThat(chain.getName()).isEqualTo("Café");
        assertThat(chain.getNodes()).extracting(Node::getId).containsExactly("sensors", "window", "odd");
        Node odd = chain.getNodes().get(2);
        assertThat(odd.getInputs()).extracting(Node::getId).containsExactly("window", "sensors");
        assertThat(odd.getSettings().get(0).getValues()).containsExactly("0.10", "a,b");
        assertThat(odd.getPosition().getY()).isEqualTo(-20);
        assertThat(odd.getLine()).isEqualTo(8);
    }

    @Test
    void savingThroughEmfChangesNothingEvenWithoutThePlugIn(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("a.chain"), fixture());
        ChainResource resource = new ChainResource(URI.createFileURI(file.toString()), "a.chain");
        resource.load(null);
        Files.delete(file);
        resource.save(null);

        assertThat(file).hasBinaryContent(fixture());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void byteOrderMarksAndWindowsLineEndsChangeNothing(String encoding) throws IOException {
        String text = "\uFEFF" + new String(fixture(), StandardCharsets.UTF_8).replace("\n", "\r\n");

        assertThat(write(read(text.getBytes(encoding)))).isEqualTo(fixture());
    }

    @Test
    void legacyEncodingIsNamed() throws IOException {
        byte[] latin = new String(fixture(), StandardCharsets.UTF_8).getBytes(StandardCharsets.ISO_8859_1);

        assertThatThrownBy(() -> read(latin)).hasMessageStartingWith("my.chain line 3: this is not UTF-8");
    }

    @Test
    void idDefaultsToTypeAndBracesAreDottedNames() throws IOException {
        Node node = read("{'version': 1, 'nodes': [{'type': 'f', 'parameters': {'q': {'levels': [1]}}},]}")
                .getNodes()
                .get(0);

        assertThat(node.getId()).isEqualTo("f");
        assertThat(node.getSettings()).extracting(Setting::getName).containsExactly("q.levels");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                         | my.chain is empty
            {'nodes': []}                                              | line 1: a chain begins
            {'future': 1,~'version': 2}                                | line 2: the chain has format version 2
            {'version': 1,~'nodes': [                                  | line 2: the file ends too early
            {'version': 1~'nodes': []}                                 | line 2: not valid JSON
            {'version': 1,~// why~'nodes': []}                         | line 2: JSON has no comments
            {'version': 1, 'nodes': []}~{}                             | line 2: text follows
            {'version': 1, 'nodes': [~{'id': 'a'}]}                    | line 2: a node needs a "type"
            {'version': 1, 'nodes': [~{'type': 'a', 'form': 'b'}]}     | line 2: a node has no "form"
            {'version': 1, 'nodes': [~{'type': 'a', 'from': 'b'}]}     | line 2: node 'a' is wired from 'b'
            {'version': 1, 'nodes': [{'type': 'a'},~{'type': 'a'}]}    | line 2: a second node is called 'a'
            {'version': 1, 'nodes': [{'type': 'a', 'id': 'x.y'}]}      | 'x.y' cannot be an id
            {'version': 1, 'nodes': [{'type': 'a', 'type': 'b'}]}      | Duplicate field 'type'
            {'version': 1, 'nodes': [{'type': 'a', 'parameters': {'k': null}}]} | "k" takes a text
            """)
    void faultsNameTheirLine(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void endlessNestingIsRefused() {
        assertThatThrownBy(() -> read("[".repeat(100_000))).hasMessageContaining("nested more than 32 deep");
    }

    @Test
    void overridesAndPruningLeaveTheOriginalAlone() throws IOException {
        Chain chain = read(fixture());

        Chain changed = Chains.upTo(Chains.with(chain, "window.length=3s"), "window");

        assertThat(changed.getNodes()).extracting(Node::getId).containsExactly("sensors", "window");
        assertThat(changed.getNodes().get(1).getSettings())
                .flatExtracting(Setting::getValues)
                .containsExactly("0.5", "3s");
        assertThat(write(chain)).isEqualTo(fixture());
    }

    @Property(seed = "1")
    void anyTextSurvivesSaving(@ForAll("texts") String note, @ForAll("texts") String value) throws IOException {
        Chain chain = read(fixture());
        chain.getNodes().get(1).setNote(note);
        chain.getNodes().get(1).getSettings().get(0).getValues().set(0, value);

        Node back = read(write(chain)).getNodes().get(1);

        assertThat(back.getNote()).isEqualTo(note);
        assertThat(back.getSettings().get(0).getValues()).containsExactly(value);
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.oneOf(
                Arbitraries.strings(),
                Arbitraries.strings().withChars("-+01.eE").ofMaxLength(5));
    }

    @Property(seed = "2", tries = 1000)
    void damageGivesAChainOrAMessage(@ForAll @IntRange(max = 10_000) int place, @ForAll byte damage)
            throws IOException {
        byte[] bytes = fixture();
        bytes[place % bytes.length] = damage;
        try {
            assertThat(read(bytes).getNodes()).hasSize(3);
        } catch (BadInputException e) {
            assertThat(e).hasMessageStartingWith("my.chain ");
        }
    }
}
