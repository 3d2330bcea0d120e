package org.sinew.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.State;
import org.sinew.api.decision.Classifier;
import org.sinew.api.decision.TrainedClassifier;
import org.sinew.api.feature.Examples;
import org.sinew.engine.internal.plan.Key;
import org.sinew.model.Chain;
import org.sinew.model.Chains;

class DisturbanceTest {
    private final Rig rig = new Rig(new Counting());
    private final Chain voting = Rig.chain(Rig.VOTING);

    /** Its state is the number of its rows, and its scores tell nothing. */
    @Describe(id = "counting", name = "Counting", help = "Counts.")
    static final class Counting implements Classifier {
        @Override
        public State train(Examples examples, Context context) {
            return State.builder().ints("rows", examples.size()).build();
        }

        @Override
        public TrainedClassifier restore(State state, Context context) {
            return features -> new double[] {1, 0, 0};
        }
    }

    private Evaluation evaluate(Chain chain, String... together) {
        return rig.sinew
                .evaluate(chain, rig.three(Wearer::noisy), rig.data(new Wearer(4).noisy()), List.of(List.of(together)))
                .get(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "drop:sensors=hip",
                "noise:sensors=all,sigma=1g",
                "swap:sensors=hip+wrist",
                "clip:sensors=wrist,limit=1,from=20s,until=30s",
                "packet-loss:sensors=all,share=0.5"
            })
    void evaluationAgreesWithPredictingOnDisturbedData(String spec) {
        for (Chain chain : List.of(voting, Rig.chain(Rig.joined("naive-bayes")))) {
            Model model = rig.sinew.train(chain, rig.three(Wearer::noisy));
            AtomicInteger right = new AtomicInteger();
            rig.sinew.predict(
                    model,
                    rig.sinew.disturb(rig.data(new Wearer(4).noisy()), List.of(spec)),
                    (recording, decision) -> right.addAndGet(
                            decision.activity().equals(Rig.ACTIVITIES.get((int)
                                            (decision.span().start() / Rig.SECOND / 20)))
                                    ? 1
                                    : 0));

            assertThat(evaluate(chain, spec).pooled().accuracy()).isEqualTo(right.get() / 30.0);
        }
    }

    @Test
    void aCountAveragesOverTheChoicesOfSensors() {
        Evaluation either = evaluate(voting, "noise:sensors=1,sigma=2g");
        double hip = evaluate(voting, "noise:sensors=hip,sigma=2g").pooled().accuracy();
        double wrist = evaluate(voting, "noise:sensors=wrist,sigma=2g").pooled().accuracy();

        assertThat(either.choices()).isEqualTo(2);
        assertThat(either.pooled().accuracy())
                .isCloseTo((hip + wrist) / 2, within(1e-12))
                .isLessThan(evaluate(voting).pooled().accuracy());
    }

    @Test
    void onlyTheTestDataIsDisturbedAndAWindowWithoutADecisionIsWrong() {
        List<Evaluation> results = rig.sinew.evaluate(
                voting,
                rig.three(Wearer::noisy),
                Split.BY_SUBJECT,
                List.of(List.of("drop:sensors=all"), List.of(), List.of("drop:sensors=0")));

        assertThat(results.get(0).pooled().windows()).isEqualTo(90);
        assertThat(results.get(0).pooled().accuracy()).isZero();
        assertThat(results.get(1))
                .isEqualTo(rig.sinew.evaluate(voting, rig.three(Wearer::noisy), Split.BY_SUBJECT))
                .isEqualTo(results.get(2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            rotat:sensors=1       | did you mean 'rotate'?
            drop:sensors=3        | the data has only 2 (hip, wrist)
            drop:sensors=knee     | there is no sensor 'knee'
            swap:sensors=1        | a swap needs at least two sensors
            noise:sigma=lots      | 'lots' is not an amount
            clip:level=1g         | clip has no parameter 'level'
            drop:sensors=hip,wrist | join several names with +
            """)
    void wrongSpecSaysWhatIsRight(String spec, String message) {
        assertThatThrownBy(() -> evaluate(voting, spec))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("--disturb " + spec, message);
    }

    @Test
    void disturbanceAsANodeActsOnItsSensorForItsTime() {
        Chain chain = Rig.chain(
                Rig.VOTING.replace("'from': 'sensors'", "'from': 'disturb'")
                        + ", {'type': 'disturb', 'from': 'sensors', 'parameters': {'kind': 'drop', 'sensors': 'hip', 'from': '10s', 'until': '14s'}}");

        assertThat(rig.decisions(rig.sinew.train(chain, rig.three(wearer -> wearer)), new Wearer(4)))
                .filteredOn(decision -> decision.span().sensors().equals(List.of("wrist")))
                .extracting(decision -> decision.span().start() / Rig.SECOND)
                .containsExactly(10L, 12L);
    }

    @Test
    void swapAsANodeFeedsEachLaneFromTheOtherSensor() {
        Chain chain = Rig.chain(Rig.VOTING.replace("'from': 'sensors'", "'from': 'swap'")
                + ", {'type': 'swap', 'from': 'sensors', 'parameters': {'sensors': 'hip,wrist'}}");

        assertThat(rig.decisions(rig.sinew.train(chain, rig.three(wearer -> wearer)), new Wearer(4).wearing(Rig.HIP)))
                .hasSize(30)
                .allSatisfy(decision -> assertThat(decision.span().sensors()).containsExactly("wrist"));
    }

    @Test
    void aThirdOfTheWindowsIsKeptFromTheLanesForTheFusionsWeights() {
        Model model = rig.sinew.train(
                Rig.chain(Rig.VOTING.replace("knn", "counting").replace("majority-vote", "swnc")),
                rig.three(wearer -> wearer));

        assertThat(model.trained()
                        .learned()
                        .states()
                        .get(new Key("classifier", "hip"))
                        .state("classifier")
                        .integer("rows"))
                .isEqualTo(60);
    }

    @Test
    void retrainingKeepsWhatANewSensorOrActivityDoesNotTouch() {
        Chain hwc = Chains.with(rig.sinew.preset("hwc"), "window.length=2s");
        Function<Model, List<State>> hip = model -> model.trained()
                .learned()
                .states()
                .get(new Key("classifier", "hip"))
                .state("classifier")
                .states("bases");
        Model first =
                rig.sinew.train(hwc, rig.three(wearer -> wearer.wearing(Rig.HIP).labelled("rest", "run", "")));

        // Other people this time, so that anything that was trained again would differ.
        Model moreSensors = rig.sinew.retrain(
                first, rig.data(new Wearer(4).labelled("rest", "run", ""), new Wearer(5).labelled("rest", "run", "")));
        Model moreClasses = rig.sinew.retrain(moreSensors, rig.data(new Wearer(6), new Wearer(7)));
        Model fewerSensors = rig.sinew.retrain(moreClasses, rig.data(new Wearer(8).wearing(Rig.HIP)));

        assertThat(moreSensors.sensors()).containsExactly(Rig.HIP, Rig.WRIST);
        assertThat(hip.apply(moreSensors)).isEqualTo(hip.apply(first));
        assertThat(hip.apply(moreClasses))
                .hasSize(3)
                .startsWith(hip.apply(first).toArray(State[]::new));
        assertThat(hip.apply(fewerSensors)).isEqualTo(hip.apply(moreClasses));
        assertThat(rig.decisions(moreClasses, new Wearer(9)))
                .hasSize(30)
                .allSatisfy(decision -> assertThat(decision.scores()).hasSize(3));
    }
}
