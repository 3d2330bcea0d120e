package org.sinew.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.State;
import org.sinew.api.data.Decision;
import org.sinew.api.decision.Classifier;
import org.sinew.api.decision.TrainedClassifier;
import org.sinew.api.feature.Examples;
import org.sinew.model.Chain;
import org.sinew.model.Chains;

class EvaluationTest {
    private final Spy spy = new Spy();
    private final Rig rig = new Rig(spy);
    private final Chain bayes = Rig.chain(Rig.joined("naive-bayes"));

    /** Answers the first class for a row that it was trained on, and the second for any other. */
    @Describe(id = "spy", name = "Spy", help = "Remembers its rows.")
    static final class Spy implements Classifier {
        final List<Integer> trainingSizes = new CopyOnWriteArrayList<>();

        @Override
        public State train(Examples examples, Context context) {
            trainingSizes.add(examples.size());
            return State.builder()
                    .texts(
                            "rows",
                            Stream.of(examples.rows()).map(Arrays::toString).toList())
                    .build();
        }

        @Override
        public TrainedClassifier restore(State state, Context context) {
            return features -> state.texts("rows").contains(Arrays.toString(features))
                    ? new double[] {1, 0, 0}
                    : new double[] {0, 1, 0};
        }
    }

    @Test
    void eachSubjectIsHeldOutOnce() {
        Evaluation result = rig.sinew.evaluate(bayes, rig.three(wearer -> wearer), Split.BY_SUBJECT);

        assertThat(result.folds()).extracting(Evaluation.Fold::name).containsExactly("s1", "s2", "s3");
        assertThat(result.pooled()).isEqualTo(new Confusion(Rig.ACTIVITIES, new long[][] {
            {30, 0, 0}, {0, 30, 0}, {0, 0, 30}
        }));
        assertThat(rig.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"subject, 3, 180", "subject:2, 2, 90", "recording, 3, 180", "random:10, 10, 810"})
    void noFoldIsTestedOnWhatItWasTrainedOn(String split, int folds, int trainedOn) {
        Evaluation result =
                rig.sinew.evaluate(Rig.chain(Rig.joined("spy")), rig.three(wearer -> wearer), Split.parse(split));

        assertThat(result.pooled()).isEqualTo(new Confusion(Rig.ACTIVITIES, new long[][] {
            {0, 30, 0}, {0, 30, 0}, {0, 30, 0}
        }));
        assertThat(spy.trainingSizes).hasSize(folds);
        assertThat(spy.trainingSizes.stream().mapToInt(size -> size).sum()).isEqualTo(trainedOn);
    }

    @Test
    void unlabelledWindowsAreNeitherTrainedOnNorScoredButNullIsAClass() {
        Evaluation result =
                rig.sinew.evaluate(bayes, rig.three(wearer -> wearer.labelled("null", "", "walk")), Split.BY_SUBJECT);

        assertThat(result.pooled().classes()).containsExactly("null", "walk");
        assertThat(result.folds()).extracting(Evaluation.Fold::trainingWindows).containsOnly(40L);
        assertThat(result.pooled().windows()).isEqualTo(60);
    }

    @Test
    void evaluationAgreesWithTrainingAndPredicting() {
        Chain chain = Rig.chain(Rig.VOTING);
        Wearer test = new Wearer(4).noisy().away(Rig.HIP, 10, 31);
        long[][] counts = new long[3][3];
        for (Decision decision : rig.decisions(rig.sinew.train(chain, rig.three(Wearer::noisy)), test)) {
            counts[(int) (decision.span().start() / Rig.SECOND / 20)][Rig.ACTIVITIES.indexOf(decision.activity())]++;
        }

        Evaluation result = rig.sinew.evaluate(chain, rig.three(Wearer::noisy), rig.data(test));

        assertThat(result.pooled()).isEqualTo(new Confusion(Rig.ACTIVITIES, counts));
        assertThat(result.pooled().accuracy()).isStrictlyBetween(0.34, 1.0);
    }

    @Test
    void recordingsStandInForSubjectsWithAWarning() {
        Evaluation result = rig.sinew.evaluate(bayes, rig.three(wearer -> wearer.called("")), Split.BY_SUBJECT);

        assertThat(result.split()).isEqualTo("recording");
        assertThat(rig.warnings).singleElement().asString().contains("names no subjects");
    }

    @Test
    void dataThatCannotBeEvaluatedSaysWhy() {
        refused(rig.three(wearer -> wearer.labelled("walk")), "script: has a single class, 'walk'");
        refused(rig.three(wearer -> wearer.labelled("")), "no labelled window");
        refused(rig.data(new Wearer(1)), "1 subject (s1), too few for --split subject; use --split blocks:5");
        refused(rig.data(new Wearer(1), new Wearer(2).called("")), "r2 names no subject");
        refused(rig.data(new Wearer(1), new Wearer(2).labelled("rest")), "without s1 has a single class");
        assertThatThrownBy(() -> rig.sinew.train(Chains.with(bayes, "window.length=2min"), rig.data(new Wearer(1))))
                .hasMessageContaining("fills a window");
    }

    private void refused(DataSet data, String message) {
        assertThatThrownBy(() -> rig.sinew.evaluate(bayes, data, Split.BY_SUBJECT))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void scoresAreThoseOfAWorkedExample() {
        // F1 by class: 10/13, 6/12, 0 (never predicted), 0 (never occurred). The last class takes no part.
        Confusion confusion = new Confusion(
                List.of("a", "b", "c", "d", "e"),
                new long[][] {{5, 1, 0, 0, 0}, {2, 3, 0, 1, 0}, {0, 2, 0, 0, 0}, new long[5], new long[5]});

        assertThat(confusion.accuracy()).isEqualTo(8 / 14.0);
        assertThat(confusion.precision(0)).isEqualTo(5 / 7.0);
        assertThat(confusion.recall(0)).isEqualTo(5 / 6.0);
        assertThat(confusion.macroF1()).isCloseTo((10 / 13.0 + 0.5) / 4, within(1e-12));
        assertThat(confusion.weightedF1()).isCloseTo((6 * 10 / 13.0 + 6 * 0.5) / 14, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"subjects", "subject:1", "subject:0", "random:", "random:-3"})
    void wrongSplitsAreRefused(String text) {
        assertThatThrownBy(() -> Split.parse(text)).isInstanceOf(BadInputException.class);
    }
}
