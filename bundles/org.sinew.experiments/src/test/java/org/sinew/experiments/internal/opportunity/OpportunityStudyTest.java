package org.sinew.experiments.internal.opportunity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.engine.DataSet;
import org.sinew.engine.Report;
import org.sinew.engine.Sinew;
import org.sinew.engine.Split;
import org.sinew.testkit.RealData;

class OpportunityStudyTest {
    private final Sinew sinew = Sinew.onClassPath().withMonitor(warning -> {});

    @TempDir
    Path folder;

    /**
     * Simulated: the first accelerometer tells the label, with its sign reversed in the runs that the challenge tests
     * on.
     */
    private void writeRun(int subject, String run) throws IOException {
        Random random = new Random(subject + run.hashCode());
        int sign = subject == 2 && run.equals("ADL4") ? -1 : 1;
        List<String> lines = new ArrayList<>();
        for (int row = 0; row < 240; row++) {
            int level = row < 120 ? -sign : sign;
            lines.add(Math.round(row * 1000 / 30.0) + " " + (1000 * level + random.nextInt(9) + " ").repeat(242)
                    + (row < 120 ? 4 : 2) + " 0 0 0 0 0 0");
        }
        Files.write(folder.resolve("S" + subject + "-" + run + ".dat"), lines);
    }

    @Test
    void theChallengeTestsOnItsFourRunsBesideThePublishedFigures() throws IOException {
        for (int subject = 1; subject <= 4; subject++) {
            for (String run : List.of("ADL1", "ADL2", "ADL4", "ADL5")) {
                writeRun(subject, run);
            }
        }
        Report report =
                sinew.experiment("opportunity", sinew.read(folder), Map.of("tracks", "locomotion", "methods", "ncc"));
        assertThat(report.sections())
                .extracting(Report.Section::title)
                .containsExactly("Challenge: locomotion", "User-dependent: locomotion", "User-independent: locomotion");
        List<Double> challenge =
                report.sections().get(0).tables().get(0).rows().get(0).values();
        assertThat(challenge.get(0)).as("one run of four is all wrong").isCloseTo(0.75, within(0.02));
        assertThat(challenge.get(1)).isEqualTo(0.53);
        List<Double> dependent =
                report.sections().get(1).tables().get(0).rows().get(0).values();
        assertThat(dependent.get(0)).isGreaterThan(0.95);
        assertThat(dependent.get(2)).isCloseTo(0.5, within(0.02));
        assertThat(dependent.get(3)).isEqualTo(0.58);
    }

    @Test
    void otherDataIsStudiedAlike() {
        DataSet data = sinew.read(
                "sim:?subjects=2&sensors=right-arm&duration=150s&bout=15s",
                Map.of("relabel", "brushing-teeth=drinking"));
        Report report = sinew.experiment(
                "opportunity",
                data,
                Map.of("methods", "knn3,vargas-selected", "scenarios", "challenge,user-independent"));
        assertThat(report.notes().get(0)).startsWith("This is not OPPORTUNITY");
        assertThat(report.figures().get("challenge.vargas-selected"))
                .isGreaterThan(report.figures().get("challenge.knn3"));
    }

    @Test
    void theGesturesPresetBeatsTheReferenceOnActRecTutByTenPoints() {
        DataSet data = sinew.read(RealData.folder("actrectut/gesture"));
        assertThat(sinew.evaluate(sinew.preset("gestures"), data, Split.BY_SUBJECT)
                        .pooled()
                        .macroF1())
                .isGreaterThan(0.63);
    }
}
