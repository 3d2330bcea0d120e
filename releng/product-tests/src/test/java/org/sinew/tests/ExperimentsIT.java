package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentsIT {
    private static final String DATA =
            "sim:?subjects=2&duration=2min&rate=20&sensors=torso,left-leg&activities=lying,walking";

    @TempDir
    Path folder;

    @Test
    void robustnessGivesJsonAndAPageThatStandsAlone() throws IOException {
        Product.Result result = Product.sinew(
                folder,
                "experiment robustness --methods feature-fusion,hwc --seed 4 --disturbances=drop --json --report out.html",
                DATA);
        assertThat(result.json())
                .containsEntry("experiment", "robustness")
                .containsEntry("data", DATA)
                .containsEntry("seed", 4);
        assertThat(result.text())
                .contains(
                        "\"columns\":[\"sensors disturbed\",\"0\",\"1\",\"2\"]",
                        "{\"name\":\"hwc\",\"x\":[0.0,1.0,2.0]");
        assertThat(Files.readString(folder.resolve("out.html")))
                .contains("<polyline", "<span>--disturbances=drop</span>", "'sim:?subjects=2&amp;duration", "simulated")
                .doesNotContain("<script", "http", "src=");
    }

    @Test
    void theExperimentsAreListedWithTheirParameters() {
        assertThat(Product.sinew(folder, "experiment").text()).contains("robustness:", "displacement:", "window = 6s");
    }

    @Test
    void displacementNamesTheDataThatItNeeds() {
        Product.Result result = Product.sinew(folder, "experiment displacement sim:");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("subject1_ideal.log");
    }
}
