package org.sinew.formats.internal.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.api.BadInputException;
import org.sinew.api.format.Location;
import org.sinew.formats.internal.Captured;
import org.sinew.testkit.RealData;
import org.sinew.testkit.TestContext;

class SeriesFormatTest {
    @TempDir
    Path folder;

    private static List<Captured> read(Path path, String... columns) throws IOException {
        return Captured.read(new SeriesFormat()
                .open(
                        Location.of(path),
                        TestContext.of(new SeriesFormat.Parameters(OptionalDouble.of(10), List.of(columns)))));
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('~', '\n'));
    }

    @Test
    void dimensionsAreNamedAndPadded() throws IOException {
        List<Captured> read =
                read(file("a.ts", "#x~@classLabel true a b~@data~1,2,3:4,?:a~~5,?,?:6,?,?:b"), "acc_y", "acc_x");
        assertThat(read.get(0).values())
                .isEqualTo(Map.of(
                        "sensor_acc_y", List.of(1.0, 2.0, 3.0), "sensor_acc_x", List.of(4.0, Double.NaN, Double.NaN)));
        assertThat(read.get(1).times()).containsExactly(0);
        assertThat(read).flatExtracting(Captured::labels).containsExactly("0 a", "0 b");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @classLabel true a~@data~1:2:a~1:a | line 4: 1 dimensions, but the first series has 2
            @classLabel true a~@data~1,x:a     | line 3: 'x' is not a number
            @timeStamps true~@data~(0,1):a     | line 1: series with timestamps are not read
            """)
    void aFaultNamesItsLine(String text, String message) {
        assertThatThrownBy(() -> read(file("a.ts", text)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ts", "arff"})
    void basicMotionsIsTheSameInBothForms(String ending) throws IOException {
        List<Captured> read = read(RealData.folder("exports/basicmotions/BasicMotions_TEST." + ending));
        assertThat(read)
                .hasSize(40)
                .allSatisfy(one -> assertThat(one.times()).hasSize(100).endsWith(9_900_000_000L));
        assertThat(read.get(0).values().get("sensor_dim1")).startsWith(-0.740653, -0.740653, 10.208449);
        assertThat(read.get(39).values().get("sensor_dim6")).endsWith(-1.77647);
        assertThat(read.get(39).labels()).containsExactly("0 Badminton");
    }
}
