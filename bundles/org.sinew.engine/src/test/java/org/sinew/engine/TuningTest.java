package org.sinew.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Sensor;
import org.sinew.api.feature.Examples;
import org.sinew.api.feature.FeatureSelector;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;
import org.sinew.model.Chain;
import org.sinew.model.Chains;
import org.sinew.testkit.Blocks;

class TuningTest {
    private static final String SELECTING = Rig.FRONT + """
            {'id': 'join', 'type': 'join', 'from': 'features'},
            {'id': 'selection', 'type': 'SELECTOR', 'from': 'join'},
            {'id': 'classifier', 'type': 'knn', 'from': 'selection'}
            """;

    private final Counter counter = new Counter();
    private final Rig rig = new Rig(counter);

    @Describe(id = "counter", name = "Counter", help = "Keeps every feature, and notes what it was shown.")
    static final class Counter implements FeatureSelector {
        final List<Integer> sizes = new CopyOnWriteArrayList<>();

        @Override
        public int[] select(Examples examples, Context context) {
            sizes.add(examples.size());
            return IntStream.range(0, examples.features().size()).toArray();
        }
    }

    /** Pure noise in many channels, with a label drawn at random for each second. */
    private record Noise(String name, long seed) implements DataFile {
        @Override
        public List<Sensor> sensors() {
            return List.of(new Sensor(
                    "n",
                    IntStream.range(0, 150)
                            .mapToObj(c -> new Channel("c" + c, "", ""))
                            .toList(),
                    4));
        }

        @Override
        public void read(Feed feed) {
            Random random = new Random(seed);
            feed.begin(new Recording(name, name, 0));
            feed.open(sensors().get(0));
            IntStream.range(0, 30).forEach(second -> feed.label(second * Rig.SECOND, random.nextBoolean() ? "a" : "b"));
            feed.samples(
                    "n",
                    Blocks.even(
                            4,
                            Stream.generate(() -> random.doubles(120).toArray())
                                    .limit(150)
                                    .toArray(double[][]::new)));
            feed.end();
        }
    }

    private static Chain selecting(String selector) {
        return Rig.chain(SELECTING.replace("SELECTOR", selector));
    }

    /**
     * Choosing 10 of 300 features on all 120 windows would score about 0.7. The mean of 5 data sets has a deviation of
     * 0.02.
     */
    @ParameterizedTest
    @CsvSource({"roc-ranking, selection.keep=10", "recursive-elimination, selection.random-forest.trees=10"})
    void withShuffledLabelsSelectionAndTuningScoreAtChance(String selector, String setting) {
        Grid grid = Grid.EMPTY.with("selection.keep", List.of("3", "10")).with("classifier.k", List.of("1", "5", "15"));
        Chain chain = Chains.with(selecting(selector), List.of("window.length=1s", setting));
        double mean = LongStream.range(0, 5)
                .mapToObj(set -> rig.data(LongStream.range(0, 4)
                        .mapToObj(s -> new Noise("s" + s, 7919 * (4 * set + s)))
                        .toList()))
                .mapToDouble(data -> rig.sinew
                        .tune(chain, data, grid, Split.BY_SUBJECT)
                        .evaluation()
                        .orElseThrow()
                        .pooled()
                        .accuracy())
                .average()
                .orElseThrow();
        assertThat(mean).isCloseTo(0.5, within(0.06));
    }

    @Test
    void aNodeThatDidNotChangeIsTrainedOnceForEachFoldAndNeverOnTheTest() {
        Grid grid = Grid.EMPTY.with("classifier.k", List.of("1", "3", "5"));
        Tuning tuning = rig.sinew.tune(selecting("counter"), rig.three(wearer -> wearer), grid, Split.BY_SUBJECT);
        // Each of 3 folds has 2 inner ones of 1 subject, and is then trained on 2. The last choice has 3 folds of 2.
        assertThat(counter.sizes).containsExactlyInAnyOrder(30, 30, 30, 30, 30, 30, 60, 60, 60, 60, 60, 60);
        assertThat(tuning.chosen()).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"MACRO_F1", "OUT_OF_BAG"})
    void theBetterPointIsChosenAndTested(Grid.Score score) {
        Grid grid = Grid.EMPTY
                .withScore(score)
                .with("features.features", List.of("slope", "std"))
                .with("window.length", List.of("2s", "4s"));
        Tuning tuning = rig.sinew.tune(
                Rig.chain(Rig.joined("random-forest")),
                rig.three(Wearer::noisy),
                grid,
                rig.data(new Wearer(4).noisy()));
        assertThat(tuning.points().get(tuning.best()).assignments()).contains("features.features=std");
        assertThat(tuning.evaluation().orElseThrow().pooled())
                .isEqualTo(rig.sinew
                        .evaluate(tuning.chain(), rig.three(Wearer::noisy), rig.data(new Wearer(4).noisy()))
                        .pooled());
    }

    /** A subject has 10 windows of each class. Those that touch a test window are not trained on. */
    @ParameterizedTest
    @CsvSource({
        "within:2, 6, 10, 90",
        "blocks:2, 2, 30, 90",
        "subject=S1, 1, 60, 30",
        "'recording=r2,*3', 1, 30, 60",
        "subjectx2, 6, 60, 180"
    })
    void eachSplitHasItsFoldsAndWindows(String split, int folds, long trainedOn, long tested) {
        Evaluation result =
                rig.sinew.evaluate(selecting("zero-variance"), rig.three(wearer -> wearer), Split.parse(split));
        assertThat(result.folds())
                .hasSize(folds)
                .extracting(Evaluation.Fold::trainingWindows)
                .containsOnly(trainedOn);
        assertThat(result.pooled().windows()).isEqualTo(tested);
    }

    @Test
    void anEvaluationHasEventsCurvesTimelinesAndImportances() {
        Chain chain = Chains.with(Rig.chain(Rig.joined("random-forest")), "window.overlap=0.5");
        Evaluation result = rig.sinew.evaluate(chain, rig.three(wearer -> wearer), Split.parse("random:3"));
        assertThat(rig.warnings).singleElement().asString().contains("flatters: overlapping");
        assertThat(result.ward().get("run").count(Ward.Run.CORRECT)).isEqualTo(3);
        assertThat(result.weightedAuc()).isGreaterThan(0.95);
        assertThat(result.timelines().get(0).stretches().stream()
                        .map(Evaluation.Stretch::length)
                        .reduce(Duration::plus))
                .hasValue(Duration.ofMinutes(1));
        assertThat(result.importances().sensors()).containsOnlyKeys("hip", "wrist");
        assertThat(result.importances().statistics().keySet()).containsExactly("std", "mean");
    }
}
