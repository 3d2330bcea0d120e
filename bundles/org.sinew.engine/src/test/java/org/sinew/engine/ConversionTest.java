package org.sinew.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Sensor;
import org.sinew.model.Chain;

class ConversionTest {
    private static final Sensor ARM = new Sensor("arm", Channel.xyz("gyro", "deg/s"), 20);

    private final Rig rig = new Rig();

    @TempDir
    Path folder;

    private DataSet original() {
        return rig.three(wearer -> wearer.wearing(ARM, Rig.HIP).labelled("=1+1", "it's, \"<b>\"", ""));
    }

    @ParameterizedTest
    @CsvSource({"all.csv, CSV", "all.csv.gz, CSV", "all.arff, ARFF", "each, CSV", "each, ARFF", "each, SINEW"})
    void whatIsWrittenReadsBackTheSame(String name, FileForm form) throws IOException {
        assertThat(rig.sinew.convert(original(), form, folder.resolve(name))).isEqualTo(3);
        assertThat(rig.sinew.inspect(rig.sinew.read(folder.resolve(name))))
                .usingRecursiveComparison()
                .withComparatorForType((a, b) -> Math.abs(a - b) < 1e-9 ? 0 : 1, Double.class)
                .ignoringFields("format", "assumptions", "fingerprint")
                .isEqualTo(rig.sinew.inspect(original()));
        assertThat(rig.warnings).isEmpty();
    }

    @Test
    void seriesAreBouts() throws IOException {
        rig.sinew.convert(rig.three(wearer -> wearer.wearing(Rig.HIP)), FileForm.TS, folder.resolve("a.ts"));
        Inspection found =
                rig.sinew.inspect(rig.sinew.read(folder.resolve("a.ts").toString(), Map.of("rate", "20")));
        assertThat(found.recordings()).isEqualTo(9);
        assertThat(found.labels().values()).hasSize(3).containsOnly(Duration.ofMinutes(1));
    }

    @Test
    void sensorsWithTheirOwnClocksLeaveCellsEmptyWithAWarning() throws IOException {
        rig.sinew.convert(rig.data(new Wearer(1)), FileForm.CSV, folder.resolve("a.csv"));
        assertThat(Files.readAllLines(folder.resolve("a.csv")))
                .hasSize(1201)
                .filteredOn(line -> line.endsWith(",,,"))
                .hasSize(600);
        assertThat(rig.warnings).singleElement().asString().contains("--to sinew");
    }

    @Test
    void aFailureLeavesNothingBehind() {
        assertThatThrownBy(() -> rig.sinew.convert(original(), FileForm.SINEW, folder.resolve("a.sinew")))
                .hasMessageContaining("holds one recording");
        assertThatThrownBy(
                        () -> rig.sinew.convert(original().relabelled(any -> ""), FileForm.TS, folder.resolve("each")))
                .hasMessageContaining("no labels");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void featuresOfAllLanesStandInOneRowWithTheirLabelAsText() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThat(rig.sinew.writeFeatures(Rig.chain(Rig.VOTING), original(), FileForm.CSV, out))
                .isEqualTo(90);
        List<String> lines = out.toString(StandardCharsets.UTF_8).lines().toList();
        assertThat(lines.get(0))
                .startsWith("recording,subject,start,end,arm.gyro_x.")
                .contains("hip.acc_z.std")
                .endsWith(",label");
        assertThat(lines.get(1)).startsWith("r1,s1,0,2,").endsWith(",'=1+1");
        assertThat(lines.get(90)).startsWith("r3,s3,58,60,").endsWith(",");
    }

    @Test
    void neighboursAreTheFeaturesOfOtherWindows() throws IOException {
        Chain chain = Rig.chain(Rig.FRONT.replace("fs2", "mean")
                + "{'id': 'near', 'type': 'neighbours', 'from': 'features', 'parameters': {'offsets': '-2s,4s'}}");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        rig.sinew.writeFeatures(chain, rig.data(new Wearer(1).wearing(Rig.HIP)), FileForm.CSV, out);
        List<String[]> rows = out.toString(StandardCharsets.UTF_8)
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
        assertThat(rows).hasSize(30);
        for (int r = 0; r < rows.size(); r++) {
            assertThat(rows.get(r)[7]).isEqualTo(r < 1 ? "" : rows.get(r - 1)[4]);
            assertThat(rows.get(r)[10]).isEqualTo(r > 27 ? "" : rows.get(r + 2)[4]);
        }
    }
}
