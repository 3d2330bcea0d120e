package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sinew.tests.Product.sinew;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputIT {
    @TempDir
    static Path folder;

    @BeforeAll
    static void makeFiles() throws IOException {
        Tables.twoPeople(folder, "sit", "walk");
        sinew(folder, "train forest data -o good.model").text();
        spoil("ragged.csv", "49.9,s1,walk,0,1");
        spoil("text.csv", "49.9,s1,walk,0,oops,1");
        spoil("backwards.csv", "12.0,s1,walk,0,0,1");
        Files.createFile(folder.resolve("empty.csv"));
        Files.write(folder.resolve("one-class.csv"), Tables.minute("s1", "sit", "sit"));

        String chain = sinew(folder, "chain forest").text();
        Files.writeString(
                folder.resolve("cycle.chain"), chain.replace("\"from\": \"sensors\"", "\"from\": \"magnitude\""));
        Files.writeString(folder.resolve("unknown.chain"), chain.replace("random-forest", "crystal-ball"));

        byte[] model = Files.readAllBytes(folder.resolve("good.model"));
        Files.write(folder.resolve("truncated.model"), Arrays.copyOf(model, model.length / 2));
        try (FileSystem zip = FileSystems.newFileSystem(Files.write(folder.resolve("newer.model"), model))) {
            Files.writeString(zip.getPath("model.json"), "{\"version\": 99}");
        }
    }

    private static void spoil(String name, String line501) throws IOException {
        List<String> lines = Tables.minute("s1", "sit", "walk");
        lines.set(500, line501);
        Files.write(folder.resolve(name), lines);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            predict good.model ragged.csv                | ragged.csv line 501: 5 values, but the header has 6 columns
            predict good.model text.csv -o kept          | text.csv line 501.*wrist_acc_y
            train forest backwards.csv -o out            | backwards.csv line 501.*time
            inspect empty.csv --json                     | empty.csv.*empty
            train forest one-class.csv -o kept           | one-class.csv has a single class, 'sit'
            train cycle.chain data -o out                | cycle.chain line 7, node 'impute'.*impute -> magnitude -> impute
            evaluate unknown.chain data                  | unknown.chain line 12, node 'classifier'.*'crystal-ball'
            evaluate forest data --set window.size=2s    | node 'window'.*no parameter 'size'
            evaluate forest data --set windows.length=2s | no node 'windows'
            predict truncated.model data -o out          | truncated.model is truncated
            predict newer.model data -o out              | newer.model has model format version 99
            evaluate good.model data                     | good.model is a model
            evaluate forest nowhere                      | nowhere does not exist
            train forest data -o nowhere/out             | nowhere does not exist
            predict good.model text.csv -o text.csv      | text.csv is also an input
            evalute forest data                          | no command 'evalute'; did you mean 'evaluate'
            train forest data                            | missing required option
            """)
    void namesThePlaceAndWritesNothing(String command, String message) throws IOException {
        Files.writeString(folder.resolve("kept"), "from before");
        String[] before = folder.toFile().list();

        Product.Result result = sinew(folder, command);

        assertThat(result.err()).startsWith("sinew: ").containsPattern(message).doesNotContain("Exception");
        assertThat(result.err().lines()).hasSizeLessThanOrEqualTo(2);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(before);
        assertThat(folder.resolve("kept")).hasContent("from before");
    }

    @Test
    void stackTraceComesOnlyWithDebug() {
        assertThat(sinew(folder, "inspect empty.csv --debug").err()).contains("\tat org.sinew.");
    }
}
