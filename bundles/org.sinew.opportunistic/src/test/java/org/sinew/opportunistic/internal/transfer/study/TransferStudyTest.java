package org.sinew.opportunistic.internal.transfer.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Sensor;
import org.sinew.api.data.Span;
import org.sinew.api.data.Window;
import org.sinew.engine.DataSet;
import org.sinew.engine.Report;
import org.sinew.engine.Sinew;
import org.sinew.testkit.RealData;

class TransferStudyTest {
    private final Sinew sinew = Sinew.onClassPath();

    private static List<List<String>> routes(Report report) {
        return report.sections().get(1).tables().get(0).rows().stream()
                .map(Report.Row::labels)
                .toList();
    }

    @Test
    void knownTransformationsAreRecoveredWithoutData() {
        Report report = sinew.experiment("transfer", Map.of());

        assertThat(report.sections().get(0).tables().get(0).rows())
                .hasSize(6)
                .allSatisfy(row -> assertThat(row.values()).hasSize(2).allMatch(fit -> fit > 0.99));
        assertThat(report.figures().get("knownBestFit")).isGreaterThan(0.99);
    }

    @Test
    void aDelayBeyondReachIsNotRecovered() {
        assertThat(sinew.experiment("transfer", Map.of("reach", "0s", "taps", "0"))
                        .figures()
                        .get("knownBestFit"))
                .isLessThan(0.5);
    }

    @Test
    void lastingActivitiesAreCutIntoPiecesAndTransferred() {
        DataSet data = sinew.read("sim:?subjects=1&duration=6min&rate=20&sensors=torso,right-arm,right-leg", Map.of());

        Report report = sinew.experiment("transfer", data, Map.of("sensors", "Right-Leg,torso", "folds", "2"));

        assertThat(routes(report))
                .containsExactly(List.of("right-leg", "torso"), List.of("torso", "right-leg"), List.of("mean", ""));
        assertThat(report.figures().get("sideBySide"))
                .isGreaterThan(report.figures().get("noMapping"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "torso||needs two sensors or more",
                "torso,right-arm|torso,knee|has no sensor 'knee'",
                "torso,right-arm||too few labelled gestures"
            })
    void unsuitableDataIsRefused(String present, String asked, String message) {
        DataSet data = sinew.read("sim:?subjects=1&duration=20s&sensors=" + present, Map.of());

        assertThatThrownBy(
                        () -> sinew.experiment("transfer", data, asked == null ? Map.of() : Map.of("sensors", asked)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void nothingThatIsTestedTeachesAMappingOrItsOwnTeacher() {
        Sensor sensor = new Sensor("hand", Channel.xyz("acc", "g"), 10);
        Window empty = new Window(new Span(0, 0), new Block(new long[0], new double[3][0]));
        Map<String, List<Gesture>> gestures = new TreeMap<>();
        Map.of("a", 8, "b", 8, "rare", 2)
                .forEach((name, count) -> gestures.put(
                        name,
                        IntStream.range(0, count)
                                .mapToObj(i -> new Gesture(name, new Span(i, i + 1), Map.of("hand", empty)))
                                .toList()));

        Division division = Division.of(gestures, sensor, sensor, 2).orElseThrow();

        Function<Gesture, String> name =
                gesture -> gesture.activity() + gesture.span().start();
        assertThat(division.firstHalf().stream().map(name))
                .containsExactly("a0", "a1", "a2", "a3", "b0", "b1", "b2", "b3");
        assertThat(division.draws().get(1).stream().map(name)).containsExactly("a2", "b2");
        assertThat(division.folds().get(1).stream().map(name)).containsExactly("a5", "a7", "b5", "b7");
        assertThat(division.training(1).stream().map(name)).containsExactly("a4", "a6", "b4", "b6");
    }

    /** The gestures of Bulling, Blanke and Schiele (2014). */
    @Test
    void realGesturesAreTransferredBetweenAdjacentLimbs() {
        Report report = sinew.experiment(
                "transfer", sinew.read(RealData.folder("actrectut").resolve("gesture")), Map.of());

        assertThat(routes(report)).hasSize(5).contains(List.of("hand", "lowerarm"), List.of("upperarm", "lowerarm"));
        assertThat(report.figures().get("mappingAlone")).isGreaterThanOrEqualTo(0.62);
        assertThat(report.figures().get("sideBySide")).isGreaterThanOrEqualTo(0.82);
    }
}
