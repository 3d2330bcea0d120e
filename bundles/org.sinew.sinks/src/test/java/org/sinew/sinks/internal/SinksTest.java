package org.sinew.sinks.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sinew.sinks.internal.Outputs.decision;
import static org.sinew.sinks.internal.Outputs.signal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Part;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.live.Outlet;
import org.sinew.api.live.Output;
import org.sinew.formats.internal.table.Hints;
import org.sinew.formats.internal.table.TableFile;
import org.sinew.formats.internal.text.TextFile;
import org.sinew.testkit.Blocks;
import org.sinew.testkit.TestContext;
import org.sinew.testkit.TestLink;

class SinksTest {
    @TempDir
    Path folder;

    private Outlet open(String name, boolean overwrite) throws Exception {
        return new FileSink()
                .open(
                        new URI("file", folder + "/" + name, null),
                        TestContext.of(new FileSink.Parameters(List.of(), overwrite)));
    }

    private void write(String name, boolean overwrite, Output... outputs) throws Exception {
        try (Outlet outlet = open(name, overwrite)) {
            for (Output output : outputs) {
                outlet.write(output);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"a.CSV,start", "new folder/a #1.jsonl,{", "a.arff,@relation", "a.txt,'   0.00 to'"})
    void theExtensionChoosesTheEncoder(String name, String start) throws Exception {
        write(name, false, decision("", "sit"));
        assertThat(folder.resolve(name)).content().startsWith(start);
    }

    @Test
    void aGivenEncoderOverrulesTheExtension() throws Exception {
        assertThatThrownBy(() -> open("a.dat", false))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("encoder=csv");
        Context jsonl = TestContext.of(
                new FileSink.Parameters(List.of(new Part<>(new JsonLinesEncoder(), TestContext.empty())), false));
        try (Outlet outlet = new FileSink().open(folder.resolve("a.csv").toUri(), jsonl)) {
            outlet.write(decision("", "sit"));
            outlet.flush();
            assertThat(folder.resolve("a.csv")).content().startsWith("{");
        }
    }

    @Test
    void contentIsReplacedOnlyWhenAsked() throws Exception {
        Path file = Files.writeString(folder.resolve("a.csv"), "precious ".repeat(20));
        assertThatThrownBy(() -> open("a.csv", false))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("overwrite=true");
        assertThat(file).hasContent("precious ".repeat(20));
        write("a.csv", true, decision("", "sit"));
        assertThat(file).hasContent("start,end,activity,confidence\n0,5,sit,0.9\n");
    }

    @Test
    void twoOutputsCannotShareAFile() throws Exception {
        try (Outlet first = open("a.csv", false)) {
            first.write(decision("", "sit"));
            assertThatThrownBy(() -> open("a.csv", true)).hasMessageContaining("already being written");
        }
    }

    @Test
    void whatCameBeforeARefusalIsKept() {
        assertThatThrownBy(() -> write("a.csv", false, signal("wrist"), signal("hip")))
                .hasMessageContaining("{sensor}");
        assertThat(folder.resolve("a.csv")).content().hasLineCount(3);
    }

    @Test
    void eachLaneGetsASafeFileOfItsOwn() throws Exception {
        write(
                "out/{sensor}.csv",
                false,
                signal("wrist"),
                signal("../x"),
                signal("Wrist"),
                signal("NUL"),
                signal(""),
                signal("wrist"));
        assertThat(folder.resolve("out").toFile().list())
                .containsExactlyInAnyOrder("wrist.csv", "___x.csv", "Wrist-2.csv", "_NUL.csv", "all.csv");
        assertThat(folder.resolve("out/wrist.csv")).content().hasLineCount(5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {50, 0.1})
    void theTableReaderReadsASignalBack(double rate) throws Exception {
        List<Channel> channels = Channel.xyz("acc", "m/s^2");
        Block block = Blocks.even(
                rate, new double[] {1, 0.1 + 0.2, -3e-7}, new double[] {4, Double.NaN, 6}, new double[] {7, 8, 9e12});
        write("a.csv", false, new Output("left-arm", new Schema.Signal(channels, rate), block));

        DataFile file = new TableFile(
                new TextFile("a.csv", folder.resolve("a.csv"), Optional.empty()), new Hints(), TestContext.empty());
        TestLink link = new TestLink();
        file.read(link.feed());
        assertThat(file.sensors()).containsExactly(new Sensor("left-arm", channels, rate));
        assertThat(link.rows().get(1).stamp()).isEqualTo(block.times()[1]);
        assertThat(link.rows())
                .extracting(row -> Arrays.toString(row.values()))
                .containsExactly("[1.0, 4.0, 7.0]", "[0.30000000000000004, NaN, 8.0]", "[-3.0E-7, 6.0, 9.0E12]");
    }

    @Test
    void theConsolePrintsAndLeavesStandardOutputOpen() throws IOException {
        PrintStream before = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed));
        try {
            Context text =
                    TestContext.of(new ConsoleSink.Parameters(new Part<>(new TextEncoder(), TestContext.empty())));
            try (Outlet outlet = new ConsoleSink().open(URI.create("console:/"), text)) {
                outlet.write(decision("", "sit"));
            }
            System.out.print("after");
        } finally {
            System.setOut(before);
        }
        assertThat(printed.toString(StandardCharsets.UTF_8)).endsWith("sit (90%)\nafter");
    }
}
