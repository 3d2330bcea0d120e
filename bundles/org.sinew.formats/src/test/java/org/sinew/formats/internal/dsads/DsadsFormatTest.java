package org.sinew.formats.internal.dsads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.api.BadInputException;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Location;
import org.sinew.api.format.Recording;
import org.sinew.formats.internal.Captured;
import org.sinew.testkit.RealData;
import org.sinew.testkit.TestContext;

class DsadsFormatTest {
    /** Column c of every row holds c + 0.5. */
    private static final String ROW =
            IntStream.range(0, 45).mapToObj(c -> c + ".5").collect(Collectors.joining(",", "", "\n"));

    @TempDir
    Path folder;

    private final TestContext context = TestContext.empty();

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private List<DataFile> open(Path path) throws IOException {
        return new DsadsFormat().open(Location.of(path), context);
    }

    @Test
    void aSegmentIsALabelledRecordingOfFiveSensors() throws IOException {
        Captured read =
                Captured.read(open(write("a17/p3/s07.txt", ROW.repeat(125)))).get(0);
        assertThat(read.recording()).isEqualTo(new Recording("a17/p3/s07", "p3", 0));
        assertThat(read.labels()).containsExactly("0 rowing");
        assertThat(read.sensors().stream().map(s -> s.name() + " " + s.placement()))
                .containsExactly("T torso", "RA right-arm", "LA left-arm", "RL right-leg", "LL left-leg");
        assertThat(read.times()).hasSize(125).endsWith(4_960_000_000L);
        assertThat(read.mean("RA_gyro_y (rad/s)")).isEqualTo(13.5);
        assertThat(read.mean("LL_mag_z")).isEqualTo(44.5);
    }

    @ParameterizedTest
    @CsvSource({"'',3", "data,3", "data/a02,2", "data/a02/p8,1", "data/a02/p8/.,1", "data/a02/p8/s01.txt,1"})
    void anyPartOfTheLayoutIsFound(String start, int count) throws IOException {
        for (String name : List.of("data/a02/p8/s01.txt", "data/a02/p1/s60.txt", "data/a01/p1/s01.txt")) {
            write(name, ROW.repeat(125));
            write("__MACOSX/" + name, "");
        }
        write("README.txt", "About");
        assertThat(open(folder.resolve(start)).stream().map(DataFile::name).toList())
                .hasSize(count)
                .isSorted()
                .endsWith("a02/p8/s01.txt");
        assertThat(context.warnings()).isEmpty();
    }

    @Test
    void aZipIsReadThroughItsFileSystem() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("d.zip"), Map.of("create", "true"))) {
            Files.writeString(
                    Files.createDirectories(zip.getPath("/data/a01/p1")).resolve("s01.txt"), ROW.repeat(125));
            assertThat(Captured.read(open(zip.getPath("/"))).get(0).labels()).containsExactly("0 sitting");
        }
    }

    @Test
    void otherDataIsLeftToOtherFormats() throws IOException {
        write("own/a01/p1/s01.txt", "time,acc_x\n0,1\n");
        write("dsads/a01/p1/s01.txt", ROW.repeat(125));
        assertThat(open(folder.resolve("own"))).isEmpty();
        assertThat(open(folder)).isEmpty();
    }

    @Test
    void strayFilesAndShortSegmentsGiveWarnings() throws IOException {
        write("a01/p1/s01.txt", ROW.repeat(100));
        write("a01/p1/s01 copy.txt", ROW);
        assertThat(Captured.read(open(folder)).get(0).times()).hasSize(100);
        assertThat(context.warnings())
                .containsExactly(
                        "skipped a01/p1/s01 copy.txt: not in the layout of DSADS, aNN/pN/sNN.txt",
                        "a01/p1/s01.txt: only 100 of a DSADS segment's 125 rows; is it cut short?");
    }

    @Test
    void faultsNameTheirPlace() {
        Map.of(
                        "",
                        ": the file is empty",
                        ROW + "1,2\n",
                        " line 2: 2 values, but a DSADS segment has 45 columns",
                        ROW.replace("44.5", "1f"),
                        " line 1: '1f' in column 'LL_mag_z' is not a number",
                        ROW.replace("44.5", "1e999"),
                        " line 1: '1e999' in column 'LL_mag_z' is infinite",
                        ROW.repeat(126),
                        " line 126: more than the 125 rows")
                .forEach((text, message) -> assertThatThrownBy(() -> Captured.read(open(write("a01/p1/s01.txt", text))))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageStartingWith("a01/p1/s01.txt" + message));
    }

    @Test
    void thePublishedDataAgreesWithNumpy() throws IOException {
        List<DataFile> files = open(RealData.folder("dsads"));
        assertThat(files).hasSize(9120);
        Captured read = Captured.read(List.of(files.get(9 * 480 + 29))).get(0);
        assertThat(read.recording().name()).isEqualTo("a10/p1/s30");
        // numpy.loadtxt(...).mean(axis=0)
        assertThat(read.mean("T_acc_x (m/s^2)")).isCloseTo(9.3235072, within(1e-12));
        assertThat(read.mean("LL_mag_z")).isCloseTo(0.168633296, within(1e-12));
    }
}
