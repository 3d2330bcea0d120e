package org.sinew.formats.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.Recording;
import org.sinew.formats.internal.Captured;

class DescriptionTest {
    private static final String ROWS = "0 3 2 1~".repeat(20);

    @TempDir
    Path folder;

    private Tables described(String json) throws IOException {
        return new Tables(folder).write("sinew.json", json.replace('\'', '"'));
    }

    private Tables firstVersion() throws IOException {
        try (InputStream in = getClass().getResourceAsStream("/version-1.json")) {
            Files.copy(in, folder.resolve("sinew.json"));
        }
        return new Tables(folder)
                .write("ann/take1_hip.txt", ROWS)
                .write("ann/take1_wrist.txt", ROWS)
                .write("ann/take2_hip.txt", ROWS)
                .write("ann/labels.csv", "Take;Start;End;Activity~1;0,5;1;1~1;1;1,5;2~02;0;0,3;2");
    }

    @Test
    void aDescriptionOfVersion1GivesSensorsSubjectsAndLabels() throws IOException {
        Tables tables = firstVersion();
        List<Captured> read = tables.readFolder();
        assertThat(read).extracting(one -> one.recording().subject()).containsExactly("ann", "ann");
        assertThat(read.get(0).sensors())
                .containsExactly(
                        new Sensor("hip", Channel.xyz("acc", "g"), 10),
                        new Sensor("wrist", Channel.xyz("acc", "g"), 10));
        assertThat(read.get(0).mean("wrist_acc_x (g)")).isEqualTo(1);
        assertThat(read.get(0).labels())
                .containsExactly("0 null", "500000000 walking", "1000000000 sitting", "1500000000 null");
        assertThat(read.get(1).labels()).containsExactly("0 sitting", "300000000 null");
        assertThat(tables.warnings()).isEmpty();
    }

    @Test
    void oneFileOfADescribedFolderBringsItsRecording() throws IOException {
        assertThat(Captured.read(firstVersion().open(folder.resolve("ann/take1_hip.txt"))))
                .singleElement()
                .satisfies(one -> assertThat(one.sensors()).hasSize(2));
    }

    @Test
    void thePathMayGiveTheLabelAndColumnsMayBeRenamed() throws IOException {
        Captured read = described(
                        "{'files': '**/{label}-{subject}.csv', 'columns': {'Uhr': 'time (ms)', 'V1': 'hip_acc_x'}, /* typed */ }")
                .write("deep/er/stair_climbing-7.csv", "Uhr,V1~100,1~120,2")
                .readFolder()
                .get(0);
        assertThat(read.recording()).isEqualTo(new Recording("deep/er/stair_climbing-7.csv", "7", 100_000_000));
        assertThat(read.labels()).containsExactly("100000000 stair_climbing");
        assertThat(read.values()).containsOnlyKeys("hip_acc_x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            "unit": "s"        @ start,duration,label~1,1,walk
            "unit": "samples"  @ first,last,label~3,4,walk
            "unit": "s"        @ start (ms),end (ms),label~1700000001000,1700000002000,walk
            "unit": "s"        @ start,end,label~2023-11-14 22:13:21,2023-11-14 22:13:22,walk
            "unit": "s"        @ file,start,end,label~a,22:13:21,22:13:22,walk~b,22:13:20,22:13:22,run
            """)
    void intervalsMayBeOnAnyClock(String setting, String intervals) throws IOException {
        Captured read = described("{'intervals': {'file': 'labels.csv', " + setting + "}}")
                .write(
                        "a.csv",
                        IntStream.range(0, 6)
                                .mapToObj(i -> 1_700_000_000_000L + 500 * i + ",1~")
                                .collect(Collectors.joining("", "time (ms),ax~", "")))
                .write("labels.csv", intervals)
                .readFolder()
                .get(0);
        assertThat(read.labels())
                .containsExactly("1700000000000000000 ", "1700000001000000000 walk", "1700000002000000000 ");
    }

    @Test
    void intervalsThatMissTheRecordingAreWarnedOf() throws IOException {
        Tables tables = described("{'intervals': 'labels.csv'}")
                .write("a.csv", "time,ax~500,1~500.1,1")
                .write("labels.csv", "start,end,label~0,1,walk");
        tables.readFolder();
        assertThat(tables.warnings()).singleElement().asString().contains("no interval lies within a.csv", "relative");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            {~'rate': 'fast'}               @ sinew.json line 2: 'rate' is a number
            {~~'rat': 5}                    @ sinew.json line 3: there is no setting 'rat'
            {'version': 2}                  @ reads descriptions of version 1
            {'files': 'a.csv'               @ this is not JSON
            {'files': '{subject/x.csv'}     @ does not enclose a name
            {'files': '{label}.txt'}        @ no file fits '{label}.txt'; the folder has files such as a.csv
            {'units': ['g']}                @ names and values in braces belong here
            {'intervals': 'none.csv'}       @ no file of intervals fits
            {'intervals': 'b.csv'}          @ b.csv line 3: it overlaps b.csv line 2
            """)
    void aFaultNamesItsPlaceAndCause(String json, String message) throws IOException {
        Tables tables =
                described(json).write("a.csv", "time,ax~0,1~0.1,1").write("b.csv", "start,end,label~0,2,x~1,3,y");
        assertThatThrownBy(tables::readFolder)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
