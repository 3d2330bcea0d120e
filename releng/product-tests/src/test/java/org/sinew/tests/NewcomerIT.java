package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sinew.tests.Product.sinew;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewcomerIT {
    private static final String WEARER = "activities=lying,walking,running&rate=20&sensors=torso";

    @TempDir
    Path folder;

    @BeforeEach
    void trainOnTheTorso() {
        sinew(folder, "train forest sim:?" + WEARER + " -o torso.model").text();
    }

    @Test
    void integrateGrowsAModelInPlaceAndRollsItBack() throws IOException {
        Path model = Files.copy(folder.resolve("torso.model"), folder.resolve("my.model"));
        String data = "sim:?subjects=1&first-subject=6&duration=10min&" + WEARER + ",left-leg";

        assertThat(sinew(folder, "integrate my.model " + data + " -o my.model --json")
                        .json())
                .containsEntry("sensors", List.of("torso", "left-leg"));
        assertThat(sinew(folder, "predict my.model " + data.replace("torso,", ""))
                        .text())
                .contains(",walking,", ",lying,");
        assertThat(sinew(folder, "integrate my.model --roll-back -o my.model").text())
                .contains("left-leg is rolled back");
        assertThat(model).hasSameBinaryContentAs(folder.resolve("torso.model"));
    }

    @Test
    void liveSessionAdoptsSavesAndRollsBack() throws IOException, InterruptedException {
        try (LiveRun run = LiveRun.start(
                folder,
                "torso.model --learn-after 45 --save-model last.model --sensor sim:?speed=100&" + WEARER
                        + ",left-leg")) {
            run.awaitDecisionFrom("torso", "left-leg");
            run.type("save grown.model");
            run.type("rollback");
            run.awaitDecisionFrom("torso");
            run.type("quit");

            assertThat(run.status()).as(run.err()).isZero();
            assertThat(run.phases("left-leg"))
                    .containsExactly("unknown", "collecting", "learning", "trial", "adopted", "rolled-back");
        }
        assertThat(folder.resolve("last.model")).hasSameBinaryContentAs(folder.resolve("torso.model"));
        assertThat(sinew(folder, "predict grown.model sim:?subjects=1&" + WEARER.replace("torso", "left-leg"))
                        .text())
                .contains(",walking,");
    }
}
