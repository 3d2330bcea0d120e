package org.sinew.fusion.internal.weighted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sinew.api.Context;
import org.sinew.api.Part;
import org.sinew.api.State;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Span;
import org.sinew.api.decision.Ballot;
import org.sinew.api.decision.Classifier;
import org.sinew.api.decision.LearningFusion;
import org.sinew.api.decision.TrainedClassifier;
import org.sinew.api.feature.Examples;
import org.sinew.fusion.internal.ScoreFusion;
import org.sinew.testkit.TestContext;

/** Each weighting equation, on examples worked by hand. */
class WeightingTest {
    private static final Span SPAN = new Span(0, 5);
    private static final List<String> CLASSES = List.of("a", "b", "c");
    private static final List<String> LANES = List.of("hip", "arm");

    // The true classes of six held-out windows, and what each lane said: the hip is right 5 times, the arm 3 times.
    private static final int[] TRUTH = {0, 0, 1, 1, 2, 2};
    private static final List<Ballot> HELD_OUT =
            List.of(votes(0, 0), votes(0, 1), votes(1, 1), votes(1, 1), votes(2, 1), votes(0, 0));

    private static Ballot votes(int hip, int arm) {
        double[][] sure = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
        return ballot(sure[hip], sure[arm]);
    }

    private static Ballot ballot(double[] hip, double[] arm) {
        Map<String, Decision> votes = new LinkedHashMap<>();
        if (hip != null) {
            votes.put("hip", Decision.best(SPAN, CLASSES, hip));
        }
        votes.put("arm", Decision.best(SPAN, CLASSES, arm));
        return new Ballot(SPAN, CLASSES, votes);
    }

    private static Decision fuse(LearningFusion fusion, Context context, Ballot ballot) {
        return fusion.restore(fusion.train(LANES, HELD_OUT, TRUTH, context), context)
                .fuse(ballot, context);
    }

    @Test
    void ratesOfABaseClassifier() {
        Tally tally = new Tally();
        // 3 true positives, 1 false negative, 4 true negatives, 2 false positives.
        for (int i = 0; i < 10; i++) {
            tally.add(i < 4, i < 3 || i >= 8);
        }

        assertThat(tally.accuracy()).as("eq. 3.1").isEqualTo(0.7);
        assertThat(tally.sensitivity()).as("eq. 3.10").isEqualTo(0.75);
        assertThat(tally.specificity()).as("eq. 3.11").isEqualTo(4 / 6.0);
        assertThat(Tally.shares(new double[] {0.9, 0.6, 0.5}))
                .as("eq. 3.2")
                .containsExactly(new double[] {0.45, 0.3, 0.25}, within(1e-12));
    }

    @Test
    void outputsOfASensorClassifier() {
        boolean[] onlyTheSecondSaysYes = {false, true, false};
        double[] unified = {0.45, 0.3, 0.25};

        // a gets c's no; b gets its yes and both noes; c gets a's no.
        assertThat(OneVersusRest.outputs(onlyTheSecondSaysYes, unified, unified))
                .as("eqs. 3.3, 3.4")
                .containsExactly(new double[] {0.25, 1, 0.45}, within(1e-12));
        assertThat(OneVersusRest.outputs(
                        onlyTheSecondSaysYes, new double[] {0.9, 0.6, 0.7}, new double[] {0.8, 0.95, 0.5}))
                .as("eqs. 3.12, 3.13")
                .containsExactly(new double[] {0.5, 1.9, 0.8}, within(1e-12));
    }

    @Test
    void unifiedNetworkWeighsOutputsByAccuracy() {
        Context context = TestContext.of(new HierarchicalWeighted.Parameters(Weighting.UNIFIED));
        Ballot ballot = ballot(
                OneVersusRest.asScores(new double[] {0.6, 0.2, 0.5}),
                OneVersusRest.asScores(new double[] {0.1, 1, 0.4}));

        assertThat(new SensorWeightedNetwork()
                        .train(LANES, HELD_OUT, TRUTH, context)
                        .doubles("gamma"))
                .as("eqs. 3.6, 3.7")
                .containsExactly(new double[] {5 / 8.0, 3 / 8.0}, within(1e-12));
        // Eq. 3.8 gives 3.3 / 8, 4 / 8 and 3.7 / 8; above the least, that is 0, 0.7 and 0.4.
        for (LearningFusion fusion : List.of(new SensorWeightedNetwork(), new HierarchicalWeighted())) {
            assertThat(fuse(fusion, context, ballot).scores())
                    .containsExactly(new double[] {0, 7 / 11.0, 4 / 11.0}, within(1e-12));
        }
    }

    @Test
    void insertionRejectionNetworkRewardsAndPenalises() {
        Context context = TestContext.of(new HierarchicalWeighted.Parameters(Weighting.INSERTION_REJECTION));
        State state = new HierarchicalWeighted().train(LANES, HELD_OUT, TRUTH, context);

        assertThat(state.doubles("gamma")).as("eq. 3.15").containsExactly(1, 1, 0.5, 0.5, 1, 0);
        assertThat(state.doubles("delta")).as("eq. 3.16").containsExactly(0.75, 1, 1, 0.75, 0.5, 1);
        // The hip says c: -0.75, -1, +0.5. The arm says b: -0.75, +1, -1.
        assertThat(HierarchicalWeighted.outputs(votes(2, 1), Lanes.read(state, "gamma"), Lanes.read(state, "delta")))
                .as("eqs. 3.17, 3.18")
                .containsExactly(-1.5, 0, -0.5);
        assertThat(fuse(new HierarchicalWeighted(), context, votes(2, 1)).activity())
                .as("eq. 3.19")
                .isEqualTo("b");
        assertThat(fuse(new HierarchicalWeighted(), context, ballot(null, new double[] {0, 0, 1}))
                        .activity())
                .as("without the hip")
                .isEqualTo("c");
    }

    @Test
    void hierarchyAsksTheNextSensorOnlyIfTheBetterIsUnsureOrAbsent() {
        Context context = TestContext.of(new HierarchicalDecision.Parameters(0.5));
        double[] armSaysC = {0, 0.1, 0.9};

        assertThat(fuse(new HierarchicalDecision(), context, ballot(new double[] {0.6, 0.2, 0.2}, armSaysC))
                        .activity())
                .isEqualTo("a");
        assertThat(fuse(new HierarchicalDecision(), context, ballot(new double[] {0.4, 0.3, 0.3}, armSaysC))
                        .activity())
                .isEqualTo("c");
        assertThat(fuse(new HierarchicalDecision(), context, ballot(null, armSaysC))
                        .activity())
                .isEqualTo("c");
    }

    @Test
    void scoreFusionTakesTheGeometricOrArithmeticMean() {
        Ballot ballot = ballot(new double[] {0.8, 0.1, 0.1}, new double[] {0, 0.3, 0.7});
        BiFunction<ScoreFusion.Rule, Double, double[]> fused = (rule, doubt) -> new ScoreFusion()
                .fuse(ballot, TestContext.of(new ScoreFusion.Parameters(rule, doubt)))
                .scores();
        double sum = 0.3 + Math.sqrt(0.08) + 0.4;

        assertThat(fused.apply(ScoreFusion.Rule.SUM, 0.1)).containsExactly(new double[] {0.4, 0.2, 0.4}, within(1e-12));
        assertThat(fused.apply(ScoreFusion.Rule.PRODUCT, 0.1))
                .containsExactly(new double[] {0.3 / sum, Math.sqrt(0.08) / sum, 0.4 / sum}, within(1e-12));
    }

    @Test
    void rocRankingPrefersSeparationInEitherDirection() {
        double[][] rows = {{1, 9, 5}, {2, 8, 5}, {2, 1, 5}, {3, 2, 5}};
        int[] labels = {0, 0, 1, 1};

        assertThat(RocRanking.area(rows, labels, 0)).isEqualTo(3.5 / 4);
        assertThat(RocRanking.best(rows, labels, 2)).containsExactly(1, 0);
    }

    /** Says yes for exactly those values that it was shown as the one class, and counts its trainings. */
    private static final class Rote implements Classifier {
        final AtomicInteger trainings = new AtomicInteger();

        @Override
        public State train(Examples examples, Context context) {
            trainings.incrementAndGet();
            return State.builder()
                    .doubles(
                            "yes",
                            IntStream.range(0, examples.size())
                                    .filter(r -> examples.labels()[r] == 1)
                                    .mapToDouble(r -> examples.rows()[r][0])
                                    .toArray())
                    .build();
        }

        @Override
        public TrainedClassifier restore(State state, Context context) {
            return row -> DoubleStream.of(state.doubles("yes")).anyMatch(yes -> yes == row[0])
                    ? new double[] {0, 1}
                    : new double[] {1, 0};
        }
    }

    /**
     * Four rows of each class. Those of "b" all differ, so its base classifier misses the half that it has not seen.
     */
    private static Examples examples(String... classes) {
        int[] labels = IntStream.range(0, 4 * classes.length).map(r -> r / 4).toArray();
        double[][] rows = IntStream.range(0, labels.length)
                .mapToObj(r ->
                        new double[] {classes[r / 4].charAt(0) + (classes[r / 4].equals("b") ? r % 4 / 10.0 : 0)})
                .toArray(double[][]::new);
        return new Examples(List.of("f"), List.of(classes), rows, labels);
    }

    @Test
    void weightsComeFromTheOtherHalfAndOnlyANewActivityIsTrained() {
        Rote rote = new Rote();
        Context context = TestContext.of(new OneVersusRest.Parameters(
                new Part<>(rote, TestContext.empty()), Weighting.INSERTION_REJECTION, OptionalInt.empty()));
        State two = new OneVersusRest().train(examples("b", "c"), context);
        assertThat(two.doubles("alpha")).containsExactly(0, 1);

        State three = new OneVersusRest().update(two, List.of("b", "c"), examples("a", "b", "c"), context);
        State fewer = new OneVersusRest().update(three, List.of("a", "b", "c"), examples("a", "c"), context);

        assertThat(rote.trainings).hasValue(3);
        assertThat(three.doubles("alpha")).containsExactly(1, 0, 1);
        assertThat(fewer.states("bases"))
                .containsExactly(
                        three.states("bases").get(0), two.states("bases").get(1));
    }
}
