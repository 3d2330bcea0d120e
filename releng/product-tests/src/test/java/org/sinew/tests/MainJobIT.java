package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sinew.tests.Product.sinew;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainJobIT {
    @TempDir
    Path folder;

    @Test
    void demoShowsThatOneSensorAloneDoesWorse() throws IOException {
        Map<String, Object> demo = sinew(folder, "demo --json").json();

        double one = (Double) ((Map<?, ?>) demo.get("oneSensor")).get("accuracy");
        double all = (Double) ((Map<?, ?>) demo.get("allSensors")).get("accuracy");
        assertThat(all).isGreaterThan(0.85).isGreaterThan(one + 0.05);
        assertThat(sinew(folder, "demo").text())
                .contains(
                        "simulated",
                        "Accuracy",
                        "walking",
                        "0 min",
                        "recognised",
                        "left-leg is absent",
                        "right-arm looks rotated",
                        "left-leg is adopted");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void trainThenPredictGivesOneRowForEachWindow() throws IOException {
        Tables.twoPeople(folder, "=1+1", "\"Gehen, zügig\"");

        assertThat(sinew(folder, "train forest data -o my.model --set window.length=10s")
                        .text())
                .contains("12 windows");
        String csv = sinew(folder, "predict my.model data").text();

        assertThat(csv.lines()).hasSize(13).startsWith("recording,start,end,activity,confidence");
        assertThat(csv)
                .containsPattern("(?m)^a(.csv)?,20,30,'=1\\+1,[01]\\.\\d{4}$")
                .containsPattern("(?m)^b(.csv)?,50,60,\"Gehen, zügig\",");
        assertThat(sinew(folder, "predict my.model data -o out.csv --threads 1").text())
                .isEmpty();
        assertThat(Files.readString(folder.resolve("out.csv"))).isEqualTo(csv);
        assertThat(JSON.std.listFrom(
                        sinew(folder, "predict my.model data --json").text()))
                .hasSize(12);
    }

    @Test
    void editedPresetIsEvaluatedOnAZip() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("data.zip"), Map.of("create", "true"))) {
            Tables.twoPeople(zip.getPath("/"), "sit", "walk");
        }
        sinew(folder, "chain forest --set window.length=2s -o my.chain").text();

        assertThat(sinew(folder, "evaluate my.chain data.zip --json").json())
                .containsEntry("windows", 60)
                .containsEntry("accuracy", 1.0)
                .containsEntry("classes", List.of("sit", "walk"))
                .containsEntry("confusion", List.of(List.of(30, 0), List.of(0, 30)))
                .containsKeys("macroF1", "weightedF1", "folds");
    }

    @Test
    void inspectGivesWhatTheTableHolds() throws IOException {
        Files.writeString(folder.resolve("t.csv"), "hip_acc_x (mg),label\n1,sit\n,sit\n5,null\n");

        Map<String, Object> found =
                sinew(folder, "inspect t.csv --rate 50 --json").json();

        assertThat(found)
                .containsEntry("recordings", 1)
                .containsEntry("subjects", List.of())
                .containsEntry("labels", List.of("null", "sit"));
        assertThat(JSON.std.asString(found.get("sensors")))
                .contains(
                        "\"name\":\"hip\"",
                        "\"rateHz\":50.0,\"samples\":3",
                        "{\"name\":\"acc_x\",\"unit\":\"mg\",\"mean\":3.0,\"missing\":1}");
    }

    @Test
    void helpHasExamplesAndTheVersionIsTheBuilds() {
        assertThat(sinew(folder, "--help").text()).contains("Examples:", "evaluate", "predict");
        assertThat(sinew(folder, "train --help").text()).contains("Examples:", "--set", "-o");
        assertThat(sinew(folder, "--version").text()).isEqualTo("Sinew " + Product.VERSION + "\n");
    }

    @Test
    void referencePageIsCurrent() throws IOException {
        assertThat(Files.readString(Product.CHECKOUT.resolve("docs/components.md")))
                .as("run ./sinew components --markdown > docs/components.md")
                .isEqualTo(sinew(folder, "components --markdown").text());
    }

    @Test
    void everyChainInTheManualRuns() throws IOException {
        Matcher examples = Pattern.compile("```json\n(\\{\n  \"version\".*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Product.CHECKOUT.resolve("docs/chains.md")));
        List<String> chains =
                examples.results().map(example -> example.group(1)).toList();
        assertThat(chains).isNotEmpty();
        for (String chain : chains) {
            Files.writeString(folder.resolve("my.chain"), chain);

            assertThat(sinew(folder, "evaluate my.chain sim: --json").number("accuracy"))
                    .isGreaterThan(0.5);
        }
    }

    @Test
    void jarsWorkFromPlainJava() {
        ProcessBuilder java = new ProcessBuilder(
                Product.JAVA,
                "-cp",
                Product.HOME.resolve("plugins") + File.separator + "*",
                Product.HOME.resolve("examples/Recognise.java").toString());

        assertThat(Product.run(java.directory(folder.toFile())).text())
                .contains("Accuracy on new people: 0.", "56 s: ");
        assertThat(sinew(folder, "predict example.model sim:?duration=20s").text())
                .contains(",16,20,");
    }
}
