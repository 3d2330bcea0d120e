package org.sinew.experiments.internal.displacement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.api.BadInputException;
import org.sinew.engine.Report;
import org.sinew.engine.Sinew;

class DisplacementTest {
    @TempDir
    static Path logs;

    private static final Sinew SINEW = Sinew.onClassPath().withMonitor(warning -> {});
    private static Report report;

    @BeforeAll
    static void run() throws IOException {
        // 1 and 12 are among the 10 and the 20, 4 among the 10 only, 2 and 3 among the 20 only, and 5 in neither.
        List<Integer> activities = List.of(1, 2, 3, 4, 5, 12);
        for (int subject = 1; subject <= 3; subject++) {
            SimulatedLogs.write(logs, subject, "ideal", activities, 19);
        }
        SimulatedLogs.write(logs, 1, "self", activities, 13, "RC", "RT", "LT");
        SimulatedLogs.write(logs, 2, "self", activities, 13, "RLA", "BACK", "LC");
        SimulatedLogs.write(logs, 2, "mutual7", activities, 13, "RLA", "RUA", "LUA", "LLA", "RC", "LT", "LC");
        SimulatedLogs.write(logs, 9, "self", activities, 7, "RC", "RT", "LT");
        SimulatedLogs.writeDead(logs.resolve("subject3_self.log"));
        report = run(Map.of("features", "fs1,fs3", "classifiers", "knn", "split", "random:3"));
    }

    private static Report run(Map<String, String> parameters) {
        return SINEW.experiment("displacement", SINEW.read(logs), parameters);
    }

    private static List<Report.Row> rows(int section) {
        return report.sections().get(section).tables().get(0).rows();
    }

    @Test
    void theStatisticsSingleOutTheDisplacedSensors() {
        assertThat(rows(3))
                .extracting(Report.Row::labels)
                .containsExactly(
                        List.of("subject1", "self", "RC RT LT"),
                        List.of("subject2", "self", "RLA BACK LC"),
                        List.of("subject9", "self", ""),
                        List.of("subject2", "induced 7", "RLA RUA LUA LLA RC LT LC"));
        List<Double> distances = rows(3).get(0).values().stream().sorted().toList();
        assertThat(distances.get(6)).isGreaterThan(5 * distances.get(5));
    }

    @Test
    void displacementRaisesTheVarianceAcrossSubjects() {
        assertThat(rows(4).get(0).values().get(3)).isGreaterThan(5);
        assertThat(rows(4).get(1).values().get(3)).as("one subject").isNaN();
    }

    @Test
    void eachSetKeepsItsOwnActivities() {
        assertThat(report.sections().subList(0, 3))
                .extracting(section -> section.title() + section.text().replaceAll(".* only( \\d+) .*", "$1"))
                .containsExactly("10 activities 3", "20 activities 4", "33 activities 6");
    }

    @Test
    void whatWasTrainedOnIdealRunsDoesWorseWithDisplacedSensors() {
        assertThat(report.sections().get(2).tables().get(0).measures())
                .extracting(Report.Measure::name)
                .containsExactly("ideal", "self", "induced 7");
        assertThat(rows(2))
                .hasSize(6)
                .allSatisfy(row -> assertThat(row.values().get(0)).isGreaterThan(0.85));
        Report.Row single = rows(2).get(0);
        assertThat(single.labels()).containsExactly("single-sensor", "fs1", "knn");
        assertThat(single.values().get(1))
                .isLessThan(single.values().get(0) - 0.1)
                .isGreaterThan(single.values().get(2) + 0.1);
    }

    @Test
    void aDeadLogIsNoted() {
        assertThat(report.notes()).anyMatch(note -> note.contains("subject3_self.log is left out"));
    }

    @Test
    void theDistanceIsInUnitsOfTheSpread() {
        // Centres (1, 0) and (4, 4) are 5 apart; the summed variances are 2 and 8, whose mean is 5.
        Cluster one = new Cluster(List.of(new double[] {0, 0}, new double[] {2, 0}));
        Cluster other = new Cluster(List.of(new double[] {4, 2}, new double[] {4, 6}));
        assertThat(one.distanceTo(other)).isCloseTo(5 / Math.sqrt(5), within(1e-12));
    }

    @Test
    void otherDataAndWrongParametersAreRefused() {
        assertThatThrownBy(() -> SINEW.experiment("displacement", SINEW.read("sim:", Map.of()), Map.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("subject1_ideal.log");
        assertThatThrownBy(() -> run(Map.of("activities", "12"))).hasMessageContaining("10, 20 and 33");
        assertThatThrownBy(() -> run(Map.of("classifiers", "tree"))).hasMessageContaining("no classifier 'tree'");
    }
}
