package org.sinew.experiments.internal.robustness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.api.BadInputException;
import org.sinew.engine.DataSet;
import org.sinew.engine.Evaluation;
import org.sinew.engine.Monitor;
import org.sinew.engine.Report;
import org.sinew.engine.Sinew;
import org.sinew.engine.Split;
import org.sinew.model.Chain;
import org.sinew.model.Chains;

class RobustnessTest {
    private static final Sinew SINEW = Sinew.onClassPath().withMonitor(warning -> {});
    private static final DataSet DATA = SINEW.read(
            "sim:?subjects=3&duration=2min&rate=20&sensors=torso,right-arm,left-leg&activities=sitting,lying,walking,running",
            Map.of());

    private static Report run(DataSet data, String methods, String disturbances) {
        return SINEW.experiment("robustness", data, Map.of("methods", methods, "disturbances", disturbances));
    }

    private static List<Double> firstRow(Report report, int section) {
        return report.sections().get(section).tables().get(0).rows().get(0).values();
    }

    @Test
    void everyMethodGetsACurveFromNoSensorLostToAll() {
        assertThat(run(DATA, "", "drop").sections().get(1).charts().get(0).curves())
                .hasSize(9)
                .allSatisfy(curve -> {
                    assertThat(curve.x()).containsExactly(0.0, 1.0, 2.0, 3.0);
                    assertThat(curve.y().get(0)).as(curve.name()).isGreaterThan(0.6);
                    assertThat(curve.y().get(3)).as(curve.name()).isZero();
                });
    }

    @Test
    void aSingleSensorIsLostAsOftenAsItIsChosen() {
        List<Double> accuracy = firstRow(run(DATA, "single-sensor", "drop"), 1);
        assertThat(accuracy.get(1)).isCloseTo(accuracy.get(0) * 2 / 3, within(1e-9));
        assertThat(accuracy.get(2)).isCloseTo(accuracy.get(0) / 3, within(1e-9));
    }

    @Test
    void aFigureIsWhatEvaluatingThePresetGives() {
        Report report = SINEW.experiment(
                "robustness",
                DATA,
                Map.of(
                        "methods",
                        "hwc",
                        "disturbances",
                        "noise:sigma=1g",
                        "counts",
                        "2",
                        "window",
                        "2s",
                        "overlap",
                        "0.5",
                        "split",
                        "random:3"));
        Chain preset = Chains.with(Chains.with(SINEW.preset("hwc"), "window.length=2s"), "window.overlap=0.5");
        List<Evaluation> direct = SINEW.evaluate(
                preset, DATA, Split.parse("random:3"), List.of(List.of(), List.of("noise:sensors=2,sigma=1g")));
        assertThat(firstRow(report, 1))
                .containsExactly(
                        direct.get(0).pooled().accuracy(),
                        direct.get(1).pooled().accuracy());
    }

    @Test
    void whatDoesNotFitTheDataIsNotedAndLeftOut(@TempDir Path folder) throws IOException {
        StringBuilder table = new StringBuilder("time,subject,label,wrist_acc_x,wrist_acc_y,wrist_acc_z\n");
        for (String subject : List.of("a", "b")) {
            for (int row = 0; row < 400; row++) {
                table.append(row / 10.0)
                        .append(',')
                        .append(subject)
                        .append(row < 200 ? ",up,1,0," : ",down,-1,0,")
                        .append(row % 3)
                        .append('\n');
            }
        }
        DataSet bare = SINEW.read(Files.writeString(folder.resolve("bare.csv"), table));
        Report report = SINEW.experiment("robustness", bare, Map.of("methods", "feature-fusion"));
        assertThat(report.sections())
                .extracting(section -> section.title().replaceAll(":.*", ""))
                .containsOnly("Overview", "drop", "rotate", "scale", "stuck", "packet-loss", "drift");
        assertThat(report.notes())
                .anyMatch(note -> note.contains("swap is left out"))
                .anyMatch(note -> note.contains("clip:limit=0.5g is left out") && note.contains("no stated unit"));
    }

    @Test
    void aMistypedDisturbanceIsRefused() {
        assertThatThrownBy(() -> run(DATA, "hwc", "rotat"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("did you mean 'rotate'");
        assertThatThrownBy(() -> run(DATA, "hwc", "drop:sensors=2")).hasMessageContaining("--counts");
        assertThatThrownBy(() -> run(DATA, "hwc", "rotate:angle=4,every=5s")).hasMessageContaining("with colons");
    }

    @Test
    void aMethodsProgressRisesThroughAllItsConditions() {
        List<Double> heard = new CopyOnWriteArrayList<>();
        Monitor monitor = new Monitor() {
            @Override
            public void progress(String phase, double fraction) {
                if (phase.equals("majority-vote (1 of 1)")) {
                    heard.add(fraction);
                }
            }

            @Override
            public void warning(String message) {}
        };
        SINEW.withMonitor(monitor)
                .experiment("robustness", DATA, Map.of("methods", "majority-vote", "disturbances", "drop"));
        assertThat(heard).isSorted().contains(0.25, 0.5, 0.75).endsWith(1.0);
    }
}
