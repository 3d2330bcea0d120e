package org.sinew.classifiers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sinew.api.BadInputException;
import org.sinew.api.State;
import org.sinew.api.decision.Classifier;
import org.sinew.api.decision.TrainedClassifier;
import org.sinew.api.feature.Examples;
import org.sinew.classifiers.internal.c45.DecisionTree;
import org.sinew.classifiers.internal.distance.NearestCentroid;
import org.sinew.classifiers.internal.distance.NearestNeighbours;
import org.sinew.classifiers.internal.forest.ExtraTrees;
import org.sinew.classifiers.internal.forest.RandomForest;
import org.sinew.classifiers.internal.gaussian.LinearDiscriminant;
import org.sinew.classifiers.internal.gaussian.NaiveBayes;
import org.sinew.classifiers.internal.gaussian.QuadraticDiscriminant;
import org.sinew.classifiers.internal.svm.SupportVectorMachine;
import org.sinew.testkit.TestContext;

/** What holds for every classifier. */
class ContractTest {
    private static final OptionalInt NO_INT = OptionalInt.empty();
    private static final OptionalDouble NO_NUMBER = OptionalDouble.empty();
    private static final Examples CLOUDS = Toy.clouds(90, 5, 3, 0.3, 1);
    private static final Examples FRESH = Toy.clouds(90, 5, 3, 0.3, 2);

    enum Kind {
        KNN(new NearestNeighbours(), new NearestNeighbours.Parameters(3, true)),
        KNN_RAW(new NearestNeighbours(), new NearestNeighbours.Parameters(3, false)),
        CENTROID(new NearestCentroid(), new NearestCentroid.Parameters(true)),
        CENTROID_RAW(new NearestCentroid(), new NearestCentroid.Parameters(false)),
        BAYES(new NaiveBayes(), new NaiveBayes.Parameters(1e-9)),
        LDA(new LinearDiscriminant(), new LinearDiscriminant.Parameters(NO_NUMBER)),
        LDA_UNSHRUNK(new LinearDiscriminant(), new LinearDiscriminant.Parameters(OptionalDouble.of(0))),
        QDA(new QuadraticDiscriminant(), new QuadraticDiscriminant.Parameters(NO_NUMBER)),
        QDA_UNSHRUNK(new QuadraticDiscriminant(), new QuadraticDiscriminant.Parameters(OptionalDouble.of(0))),
        C45(new DecisionTree(), new DecisionTree.Parameters(1, true, 0.25)),
        FOREST(new RandomForest(), new RandomForest.Parameters(40, NO_INT, 1, NO_INT)),
        EXTRA(new ExtraTrees(), new ExtraTrees.Parameters(40, NO_INT, 1, NO_INT, false)),
        SVM(new SupportVectorMachine(), new SupportVectorMachine.Parameters(1, NO_NUMBER, true)),
        SVM_RAW(new SupportVectorMachine(), new SupportVectorMachine.Parameters(1, NO_NUMBER, false));

        final Classifier classifier;
        final Record parameters;

        Kind(Classifier classifier, Record parameters) {
            this.classifier = classifier;
            this.parameters = parameters;
        }

        State state(Examples examples) {
            return classifier.train(examples, TestContext.of(parameters));
        }

        TrainedClassifier restore(State state) {
            return classifier.restore(state, TestContext.of(parameters));
        }

        /** Trains, and checks the scores of the training rows and of points far from them. */
        TrainedClassifier train(Examples examples) {
            TrainedClassifier trained = restore(state(examples));
            List<double[]> probes = new ArrayList<>(Arrays.asList(examples.rows()));
            for (double value : new double[] {0, Double.MAX_VALUE, -Double.MAX_VALUE, Double.MIN_VALUE, 1e154}) {
                double[] probe = new double[examples.features().size()];
                Arrays.setAll(probe, f -> f % 2 == 0 ? value : -value);
                probes.add(probe);
            }
            probes.forEach(probe ->
                    assertShares(trained.scores(probe), examples.classes().size()));
            trained.importances()
                    .ifPresent(
                            shares -> assertShares(shares, examples.features().size()));
            return trained;
        }
    }

    @ParameterizedTest
    @EnumSource
    void recognisesFreshRowsOfWellSeparatedClasses(Kind kind) {
        assertThat(Toy.accuracy(kind.train(CLOUDS), FRESH)).isGreaterThan(0.9);
    }

    @ParameterizedTest
    @EnumSource
    void concurrentTrainingsGiveTheStateOfALoneOne(Kind kind) {
        Examples examples = Toy.clouds(150, 20, 4, 2, 1);
        State alone = kind.state(examples);
        IntStream.range(0, 4).parallel().forEach(fold -> {
            ThreadedContext context = new ThreadedContext(kind.parameters, 1);
            assertThat(kind.classifier.train(examples, context)).isEqualTo(alone);
            assertThat(context.reported()).isSorted();
            assertThat(context.reported().stream()
                            .reduce((earlier, later) -> later)
                            .orElse(1.0))
                    .isEqualTo(1.0);
        });
        assertThat(examples.rows()).isDeepEqualTo(Toy.clouds(150, 20, 4, 2, 1).rows());
    }

    @ParameterizedTest
    @EnumSource
    void threadsThatScoreAtOnceGetArraysOfTheirOwn(Kind kind) {
        TrainedClassifier trained = kind.train(CLOUDS);
        double[][] alone = Arrays.stream(FRESH.rows())
                .map(row -> trained.scores(row).clone())
                .toArray(double[][]::new);
        IntStream.range(0, 2000).parallel().forEach(i -> {
            double[] scores = trained.scores(FRESH.rows()[i % alone.length]);
            assertThat(scores).isEqualTo(alone[i % alone.length]);
            Arrays.fill(scores, -1);
        });
    }

    @ParameterizedTest
    @EnumSource
    void hugeAndTinyValuesScoreAsOrdinaryOnesDo(Kind kind) {
        TrainedClassifier ordinary = kind.train(CLOUDS);
        for (int exponent : new int[] {1021, 300, -300, -1000}) {
            UnaryOperator<double[]> scale =
                    row -> Arrays.stream(row).map(v -> Math.scalb(v, exponent)).toArray();
            TrainedClassifier scaled = kind.train(Toy.mapped(CLOUDS, scale));
            for (double[] row : FRESH.rows()) {
                assertThat(scaled.scores(scale.apply(row))).containsExactly(ordinary.scores(row), within(1e-6));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void partsTheTwoEndsOfTheNumberLine(Kind kind) {
        double most = Double.MAX_VALUE;
        Examples ends = Toy.examples(Toy.column(-most, -most, -most, -most, most, most, most), 0, 0, 0, 0, 1, 1, 1);
        assertThat(Toy.accuracy(kind.train(ends), ends)).isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource
    void constantAndCollinearFeaturesDoNoHarm(Kind kind) {
        UnaryOperator<double[]> pad = row ->
                new double[] {0.1, row[0], row[1], row[2], row[3], row[4], row[0], row[1] - 2 * row[2], 0, 1e300};
        assertThat(Toy.accuracy(kind.train(Toy.mapped(CLOUDS, pad)), Toy.mapped(FRESH, pad)))
                .isGreaterThan(0.9);
    }

    @ParameterizedTest
    @EnumSource
    void learnsFromMoreFeaturesThanRows(Kind kind) {
        Examples wide = Toy.clouds(12, 80, 2, 0.3, 1);
        assertThat(Toy.accuracy(kind.train(wide), Toy.clouds(40, 80, 2, 0.3, 2)))
                .isGreaterThan(0.85);
    }

    @ParameterizedTest
    @EnumSource
    void rowsThatAreAllAlikeNeverFavourTheRarerClass(Kind kind) {
        double[] scores = kind.train(Toy.examples(Toy.column(0.0, -0.0, 0.0, -0.0, 0.0), 1, 1, 0, 1, 1))
                .scores(new double[] {0});
        assertThat(scores[1]).isGreaterThanOrEqualTo(scores[0]);
    }

    @ParameterizedTest
    @EnumSource
    void equalRowsWithDifferentLabelsShareTheScore(Kind kind) {
        Examples examples = Toy.examples(Toy.column(1, 1, 1, 1, 9, 9, 9, 9), 0, 1, 0, 1, 2, 2, 2, 2);
        double[] scores = kind.train(examples).scores(new double[] {1});
        assertThat(Math.min(scores[0], scores[1])).isGreaterThan(0.3);
    }

    @ParameterizedTest
    @EnumSource
    void oneRowInEachOfHundredsOfClassesIsEnough(Kind kind) {
        Examples examples = Toy.clouds(200, 3, 200, 0, 1);
        TrainedClassifier trained = kind.train(examples);
        // C4.5 does not split where the gain is less than the cost of naming the threshold.
        assertThat(Toy.accuracy(trained, examples)).isGreaterThan(kind == Kind.C45 ? 0.8 : 0.98);
    }

    @ParameterizedTest
    @EnumSource
    void refusesDataThatCannotBeLearned(Kind kind) {
        assertThatThrownBy(() -> kind.state(Toy.examples(new double[2][0], 0, 1)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no features");
        assertThatThrownBy(() -> kind.state(Toy.examples(Toy.column(1, 2), 0, 0)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("two or more classes");
        assertThatThrownBy(() -> kind.state(Toy.examples(Toy.column(1, 2), 0, 2)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no examples of the class 'c1'");
    }

    @ParameterizedTest
    @EnumSource
    void refusesAVectorOfAnotherLength(Kind kind) {
        TrainedClassifier trained = kind.restore(kind.state(CLOUDS));
        assertThatThrownBy(() -> trained.scores(new double[4]))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("trained on 5 features, but is given 4");
    }

    @ParameterizedTest
    @EnumSource
    void refusesADamagedState(Kind kind) {
        Map<String, State> damaged = Damage.certain(kind.state(Toy.FIFTEEN));
        damaged.put("empty", State.builder().build());
        damaged.forEach((damage, state) -> assertThatThrownBy(() -> kind.restore(state), damage)
                .as(damage)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("train the model again"));
    }

    @ParameterizedTest
    @EnumSource
    void anAlteredStateIsRefusedOrStillGivesScores(Kind kind) {
        State state = kind.state(Toy.FIFTEEN);
        Random random = new Random(1);
        for (int i = 0; i < 400; i++) {
            State altered = Damage.random(state, random);
            try {
                assertShares(kind.restore(altered).scores(Toy.FIFTEEN.rows()[i % 15]), 3);
            } catch (BadInputException refusal) {
                assertThat(refusal).hasMessageContaining("train the model again");
            }
        }
    }

    private static void assertShares(double[] shares, int count) {
        assertThat(shares).hasSize(count);
        assertThat(Arrays.stream(shares).min().orElseThrow()).isGreaterThanOrEqualTo(0);
        assertThat(Arrays.stream(shares).sum()).isCloseTo(1, within(1e-12));
    }
}
