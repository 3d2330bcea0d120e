package org.sinew.crn.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import org.sinew.api.BadInputException;

class DamageTest {
    private static final String SOUND = """
            {"tasks": [{"id": "a", "type": "UDPReader", "port": 1, "decoder": {"type": "IntLinesDecoder"}},
            {"id": "b", "type": "SelectiveSplitterTask", "chSelection": [[0], [1, 2]]}],
            "connections": [{"sourceTask": "a", "destTask": "b", "destPort": 0}]}
            """;

    @Property(tries = 300, seed = "1")
    void damagedConfigurationIsTranslatedOrRefusedWithAPosition(
            @ForAll @IntRange(max = 235) int at,
            @ForAll @Chars({'{', '}', '[', ']', '"', ',', '-', '9', 'x', ' '}) char wrong)
            throws IOException {
        Path file = Files.createTempFile("damaged", ".json");
        try {
            Files.writeString(file, SOUND.substring(0, at) + wrong + SOUND.substring(at + 1));
            assertThat(new Translation(Value.read(file), warning -> {}).chain("damaged"))
                    .contains("\"nodes\":[{");
        } catch (BadInputException e) {
            assertThat(e.getMessage()).containsPattern("line \\d+, column \\d+: ");
        } finally {
            Files.delete(file);
        }
    }
}
