package org.sinew.opportunistic.internal.bannach.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sinew.api.BadInputException;
import org.sinew.api.State;

class AdaptationTest {

    /** Figure 5.1: two classes that each have a region to themselves and share the one between. */
    private static final double[][] TWO = Line.rows(0, 1, 2, 3, 2, 3, 4, 5);

    private static final int[] TWO_CLASSES = {0, 0, 0, 0, 1, 1, 1, 1};

    /** Figure 5.3: a third class hides in the shared region. */
    private static final double[][] THREE = Line.rows(0, 1, 2, 3, 2, 3, 4, 5, 2, 3);

    private static final int[] THREE_CLASSES = {0, 0, 0, 0, 1, 1, 1, 1, 2, 2};
    private static final double[] THREE_HEIGHTS = {0, 0, 0, 0, 1000, 1000, 1000, 1000, 100, 100};
    private static final Regions THREE_REGIONS = Regions.of(Line.cutAt(1.5, 3.5), THREE, THREE_CLASSES, 3);

    private static Sample unlabelled(double[][] old, double... added) {
        return new Sample(old, added, new int[old.length]).withFirstAnswers(0);
    }

    @Test
    void plausibilityIsHalfTheSquaredDistanceAndGainTheRiseInPurity() {
        double[] trained = {0.6, 0.3, 0.1};
        double[] found = {0.5, 0.5, 0};

        assertThat(Shares.plausibility(found, trained)).isCloseTo((0.01 + 0.04 + 0.01) / 2, within(1e-12));
        assertThat(Shares.gain(found, trained)).isCloseTo(0.5 + 0.3 - 0.6, within(1e-12));
    }

    @Test
    void labelsFromWhereClustersStandAloneSplitTheRegionWhereTheyMix() {
        Regions regions = Regions.of(Line.cutAt(1.5, 3.5), TWO, TWO_CLASSES, 2);

        Solution best = new Adaptation(regions, Policy.inferring(0.075))
                .solutions(unlabelled(TWO, 100, 100, 100, 100, 0, 0, 0, 0))
                .get(0);

        assertThat(best.extension().subtrees())
                .containsExactly(Subtree.leaf(0), new Subtree(List.of(50.0), List.of(1, 0)), Subtree.leaf(1));
        assertThat(best.clusters()).isEqualTo(2);
        // Half of the rows rise from a purity of 0.5 to 1.
        assertThat(best.gain()).isCloseTo(0.25, within(1e-12));
    }

    @Test
    void aRegionSmallerThanTheLeafSizeLabelsNothing() {
        Regions regions = Regions.of(Line.cutAt(1.5, 3.5), TWO, TWO_CLASSES, 2);

        assertThat(new SingleClusterRegions(regions, TWO, 2).evidence(TWO_CLASSES, 2))
                .isDeepEqualTo(new double[][] {{2, 0}, {0, 2}});
        assertThat(new SingleClusterRegions(regions, TWO, 3).evidence(TWO_CLASSES, 2))
                .isDeepEqualTo(new double[2][2]);
    }

    @Test
    void aHiddenClusterStopsLabelInferringButNotTheSimilaritySearch() {
        Sample sample = unlabelled(THREE, THREE_HEIGHTS);

        assertThat(new Adaptation(THREE_REGIONS, Policy.inferring(0.075)).solutions(sample))
                .isEmpty();
        Solution best = new Adaptation(THREE_REGIONS, Policy.searching(0.075))
                .solutions(sample)
                .get(0);
        assertThat(best.extension().subtrees().get(1)).isEqualTo(new Subtree(List.of(50.0, 550.0), List.of(0, 2, 1)));
        assertThat(best.gain()).isCloseTo(0.6 * 2 / 3, within(1e-12));
    }

    @Test
    void theThresholdAdmitsWhatIsPlausibleEnough() {
        Sample sample = unlabelled(THREE, THREE_HEIGHTS);

        // With two clusters the shared region has 2/3, 1/3 and 0 in place of thirds: a plausibility of 1/9.
        assertThat(new Adaptation(THREE_REGIONS, Policy.inferring(0.11)).solutions(sample))
                .isEmpty();
        assertThat(new Adaptation(THREE_REGIONS, Policy.inferring(0.12))
                        .best(sample)
                        .subtrees()
                        .get(1))
                .isEqualTo(new Subtree(List.of(550.0), List.of(0, 1)));
    }

    @Test
    void oneAnswerSettlesAnAmbiguousLabelling() {
        double[][] old = Line.rows(0, 0, 0, 0);
        Adaptation adaptation =
                new Adaptation(Regions.of(Tree.STUMP, old, new int[] {0, 0, 1, 1}, 2), Policy.searching(1));
        double[] added = {0, 0, 8, 8};

        assertThat(adaptation.best(new Sample(old, added, new int[] {0, -1, -1, -1})))
                .isEqualTo(Line.split(4, 0, 1));
        assertThat(adaptation.best(new Sample(old, added, new int[] {1, -1, -1, -1})))
                .isEqualTo(Line.split(4, 1, 0));
    }

    @Test
    void aConstantFeatureGainsNothing() {
        assertThat(new Adaptation(THREE_REGIONS, Policy.searching(1)).solutions(unlabelled(THREE, new double[10])))
                .isEmpty();
    }

    @Test
    void overlappingClustersAreCutWhereTheFewestRowsAreWrong() {
        Leaf leaf = new Leaf(Line.oneRegion(), 0, new int[8], new double[] {1, 2, 3, 4, 5, 6, 7, 8}, 1);

        assertThat(leaf.extend(new int[] {0, 0, 1, 0, 0, 1, 1, 1}, new int[] {2, 0})
                        .subtree())
                .isEqualTo(new Subtree(List.of(5.5), List.of(2, 0)));
    }

    @Test
    void mergedTreesChangeOnlyWhatEnoughOfThemAgreeOn() {
        Bagging bagging = new Bagging(
                Line.oneRegion(),
                List.of(Line.split(1, 0, 1), Line.split(2, 0, 1), Line.split(3, 0, 1), Line.split(4, 0, 2)));

        assertThat(bagging.merged(0.75)).isEqualTo(Line.split(3, 0, 1));
        assertThat(bagging.merged(0.9)).isEqualTo(Extension.none(Line.oneRegion()));
    }

    @Test
    void faultReductionAsksOnlyWhereTheTreesDisagreeAndWantsThreeInFour() {
        Sample sample =
                new Sample(new double[7][1], new double[] {0, 9, 9, 9, 9, 9, 9}, new int[] {2, 1, -1, 0, 1, 1, 0});
        FaultReduction four = new FaultReduction(Line.oneRegion(), 4);

        assertThat(four.passes(Line.split(5, 0, 1), sample)).isTrue();
        assertThat(four.passes(Line.split(5, 0, 2), sample)).isFalse();
        assertThat(four.answersUsed()).isEqualTo(4);
        assertThat(new FaultReduction(Line.oneRegion(), 5).passes(Line.split(5, 0, 1), sample))
                .isFalse();
    }

    @Test
    void aLeafWithTooFewRowsJoinsItsSibling() {
        Tree coarse = Line.cutAt(0.5, 3.5).coarsened(TWO, 2);

        assertThat(Stream.of(TWO).map(coarse::leafOf)).containsExactly(0, 0, 0, 0, 0, 0, 1, 1);
    }

    @Test
    void aTreeThatLeadsInACircleIsRefused() {
        State circle = State.builder()
                .ints("split-features", 0, -1)
                .doubles("thresholds", 0, 0)
                .ints("left", 0, -1)
                .ints("right", 1, -1)
                .build();

        assertThatThrownBy(() -> Tree.read(circle, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'left'");
    }
}
