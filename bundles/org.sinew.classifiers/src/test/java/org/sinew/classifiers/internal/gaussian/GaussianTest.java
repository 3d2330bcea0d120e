package org.sinew.classifiers.internal.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sinew.api.BadInputException;
import org.sinew.api.decision.TrainedClassifier;
import org.sinew.api.feature.Examples;
import org.sinew.classifiers.internal.Scaling;
import org.sinew.classifiers.internal.Toy;

/** Expected values are from scikit-learn 1.2 and SciPy, after StandardScaler. */
class GaussianTest {
    private static final OptionalDouble ESTIMATED = OptionalDouble.empty();

    @Test
    void naiveBayesAgreesWithGaussianNb() {
        Toy.assertScores(bayes(1e-9), 1e-7, 0.52426185, 0.3565629, 0.11917525, 0.44038735, 0.02690875, 0.5327039);
        Toy.assertScores(bayes(0.1), 1e-7, 0.49506764, 0.35713229, 0.14780007, 0.43630266, 0.04878964, 0.51490769);
    }

    @Test
    void ldaAgreesWithLinearDiscriminantAnalysis() {
        Toy.assertScores(
                lda(OptionalDouble.of(0)),
                1e-7,
                0.63522316,
                0.29124237,
                0.07353446,
                0.29580795,
                0.03309827,
                0.67109378);
        Toy.assertScores(
                lda(OptionalDouble.of(0.3)),
                1e-7,
                0.5803747,
                0.31375894,
                0.10586636,
                0.32566835,
                0.04849904,
                0.62583261);
    }

    /** SciPy's multivariate_normal with each class's shrunk_covariance. */
    @Test
    void qdaGivesThePosteriorsOfNormalDistributions() {
        Toy.assertScores(
                qda(OptionalDouble.of(0)), 1e-6, 0.46544453, 0.48217127, 0.0523842, 0.22125017, 0.00014968, 0.77860015);
        Toy.assertScores(
                qda(OptionalDouble.of(0.3)),
                1e-7,
                0.49565535,
                0.40616814,
                0.09817651,
                0.34191699,
                0.01175612,
                0.64632689);
    }

    /** SciPy's multivariate_normal with the covariances of sklearn.covariance.oas. */
    @Test
    void unsetShrinkageIsEstimated() {
        Toy.assertScores(lda(ESTIMATED), 1e-7, 0.46952332, 0.3531631, 0.17731357, 0.39773237, 0.08035398, 0.52191365);
        Toy.assertScores(qda(ESTIMATED), 1e-7, 0.46795586, 0.36089617, 0.17114797, 0.42334044, 0.06263874, 0.51402083);
    }

    @Test
    void correlatedFeaturesAreShrunkAsByOas() {
        double[][] rows = new double[30][];
        Arrays.setAll(rows, i -> new double[] {i, i + i * 7 % 5, i * 11 % 7 - i / 2.0});
        Scaling scaling = Scaling.learn(
                Toy.examples(rows, IntStream.range(0, 30).map(i -> i % 2).toArray()), true);
        Covariance covariance = new Covariance(3);
        covariance.add(scaling.apply(rows, IntStream.range(0, 30).toArray()));
        assertThat(covariance.estimateShrinkage()).isCloseTo(0.10722255133017682, within(1e-12));
    }

    @Test
    void qdaTellsClassesApartBySpreadAlone() {
        Examples examples = Toy.examples(Toy.column(-1, 1, -10, 10), 0, 0, 1, 1);
        TrainedClassifier trained =
                Toy.train(new QuadraticDiscriminant(), new QuadraticDiscriminant.Parameters(ESTIMATED), examples);
        // At the common mean, the densities are as 1/1 to 1/10.
        assertThat(trained.scores(new double[] {0})).containsExactly(new double[] {10 / 11.0, 1 / 11.0}, within(1e-7));
    }

    @Test
    void covariancesPastTheLimitsAreRefused() {
        assertThatThrownBy(() -> Toy.train(
                        new LinearDiscriminant(),
                        new LinearDiscriminant.Parameters(ESTIMATED),
                        Toy.clouds(4, 2001, 2, 1, 1)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("at most 2000 features, but 2001 vary");
        assertThatThrownBy(() -> Toy.train(
                        new QuadraticDiscriminant(),
                        new QuadraticDiscriminant.Parameters(ESTIMATED),
                        Toy.clouds(50, 1000, 50, 1, 1)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("1000 features in 50 classes");
    }

    private static TrainedClassifier bayes(double smoothing) {
        return Toy.train(new NaiveBayes(), new NaiveBayes.Parameters(smoothing), Toy.FIFTEEN);
    }

    private static TrainedClassifier lda(OptionalDouble shrinkage) {
        return Toy.train(new LinearDiscriminant(), new LinearDiscriminant.Parameters(shrinkage), Toy.FIFTEEN);
    }

    private static TrainedClassifier qda(OptionalDouble shrinkage) {
        return Toy.train(new QuadraticDiscriminant(), new QuadraticDiscriminant.Parameters(shrinkage), Toy.FIFTEEN);
    }
}
