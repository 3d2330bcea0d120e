package org.sinew.opportunistic.internal.bannach.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.api.BadInputException;
import org.sinew.api.Part;
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.classifiers.internal.c45.DecisionTree;
import org.sinew.engine.DataSet;
import org.sinew.engine.Report;
import org.sinew.engine.Sinew;
import org.sinew.features.internal.statistical.Mean;
import org.sinew.opportunistic.internal.bannach.method.Trees;
import org.sinew.testkit.TestContext;

class BannachExperimentTest {

    private static final Sinew SINEW = Sinew.onClassPath();

    private static double meanAccuracy(double distance, Contender method) {
        Trees trees =
                new Trees(new Part<>(new DecisionTree(), TestContext.of(new DecisionTree.Parameters(2, true, 0.25))));
        return new SplittableRandom(1)
                .longs(10)
                .mapToDouble(seed -> method.method()
                        .apply(Series.OVERLAP.draw(trees, distance, 50, seed))
                        .accuracy())
                .average()
                .orElseThrow();
    }

    @Test
    void theSimilaritySearchNeedsLessDistanceThanLabelInferring() {
        // At a distance of 0.8 no tree on the old feature can pass 1 - 1.5 Φ(-0.4), or 48%.
        assertThat(meanAccuracy(0.8, Contender.OLD)).isBetween(0.4, 0.5);
        assertThat(meanAccuracy(0.8, Contender.SEARCHING)).isGreaterThan(0.95);
        assertThat(meanAccuracy(0.8, Contender.INFERRING)).isLessThan(0.9);
        assertThat(meanAccuracy(1.6, Contender.INFERRING)).isGreaterThan(0.9);
    }

    @Test
    void withoutDataItRunsBothSeriesInBothSizes() {
        Report report = SINEW.experiment("bannach", Map.of("runs", "1"));

        assertThat(report.sections())
                .filteredOn(section -> !section.charts().isEmpty())
                .hasSize(4);
        assertThat(report.figures()).containsKeys("labelInferringShareWon", "similaritySearchShareWon");
    }

    @Test
    void withDataEveryCaseIsInEachHistogramAndThreadsChangeNothing() {
        DataSet data = SINEW.read("sim:?subjects=2&duration=8min&rate=10&sensors=torso,right-leg", Map.of());

        Report report = SINEW.experiment("bannach", data, Map.of("pairs", "12"));

        assertThat(report.sections().get(2).tables().get(0).rows())
                .hasSize(13)
                .allSatisfy(row -> assertThat(row.values().stream()
                                .mapToDouble(count -> count)
                                .sum())
                        .isEqualTo(12));
        assertThat(report.figures().get("accuracySupervised"))
                .isGreaterThan(report.figures().get("accuracyBefore"));
        assertThat(SINEW.withThreads(1).experiment("bannach", data, Map.of("pairs", "12")))
                .isEqualTo(report);
    }

    @Test
    void tooLittleDataAndAForestAreRefusedWithTheCause() {
        DataSet brief = SINEW.read("sim:?subjects=1&duration=1min&rate=10&sensors=torso", Map.of());

        assertThatThrownBy(() -> SINEW.experiment("bannach", brief, Map.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("20 labelled instances");
        assertThatThrownBy(() -> SINEW.experiment("bannach", Map.of("tree", "random-forest")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("grows one tree");
    }

    @Test
    void boutsAreCutIntoEqualPiecesWithoutTheNullClass(@TempDir Path folder) throws IOException {
        // Ten samples a second that count upwards: 4 s of a, 1 s of nothing, and 0.5 s of b.
        String table = IntStream.range(0, 55)
                .mapToObj(i -> i / 10.0 + "," + (i < 40 ? "a" : i < 50 ? "null" : "b") + "," + i)
                .collect(Collectors.joining("\n", "time,label,wrist_acc_x\n", "\n"));
        DataSet data = SINEW.read(Files.writeString(folder.resolve("ramp.csv"), table));

        List<Instance> instances = InstanceCutter.cut(
                        data,
                        List.of(new Part<FeatureExtractor>(new Mean(), TestContext.empty())),
                        Duration.ofMillis(1800))
                .values()
                .iterator()
                .next();

        assertThat(instances).extracting(Instance::activity).containsExactly("a", "a", "b");
        assertThat(instances)
                .extracting(instance -> instance.value(new Instance.Column("wrist", 0)))
                .containsExactly(9.5, 29.5, 52.0);
    }

    @Test
    void changesAreSummedAndCountedByDirection() {
        Changes changes = new Changes(new double[] {5, 0, -2, 30, 7, -12, 0});

        assertThat(changes.ratio()).isEqualTo(42.0 / 14);
        assertThat(changes.percentile(1, 50)).isEqualTo(7);
        assertThat(changes.percentile(-1, 90)).isEqualTo(-12);
        assertThat(changes.histogram()).containsExactly(0.0, 1.0, 0.0, 1.0, 2.0, 1.0, 1.0, 0.0, 1.0);
    }
}
