package org.sinew.opportunistic.internal.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.api.data.Decision;
import org.sinew.engine.DataSet;
import org.sinew.engine.Integration;
import org.sinew.engine.Model;
import org.sinew.engine.NewcomerOptions;
import org.sinew.engine.NewcomerStatus;
import org.sinew.engine.Sinew;
import org.sinew.model.Chains;

/** The strategies in the engine, on simulated data. */
class TransferTest {
    private static final Sinew SINEW = Sinew.onClassPath();
    private static final Model TEACHER = SINEW.train(
            Chains.with(Chains.with(SINEW.preset("forest"), "window.length=2s"), "classifier.trees=30"),
            data(Workout.of(1, 18, "leg", "arm")));
    private static final Workout TOGETHER = Workout.of(2, 24, "leg", "arm", "camera");

    private static DataSet data(Workout... recordings) {
        return DataSet.of("workouts", List.of(recordings));
    }

    private static Integration integrate(String strategy, Map<String, String> parameters, Workout... recordings) {
        return SINEW.integrate(TEACHER, data(recordings), NewcomerOptions.DEFAULT.withStrategy(strategy, parameters));
    }

    private static List<Decision> decisions(Model model, String... sensors) {
        List<Decision> decisions = new ArrayList<>();
        SINEW.predict(model, data(Workout.of(9, 9, sensors)), (recording, decision) -> decisions.add(decision));
        return decisions;
    }

    private static double[][] scores(Model model, String... sensors) {
        return decisions(model, sensors).stream().map(Decision::scores).toArray(double[][]::new);
    }

    private static void assertRecognises(Model model, String... sensors) {
        assertThat(decisions(model, sensors))
                .hasSize(36)
                .filteredOn(decision -> decision.activity()
                        .equals(Workout.activityAt(decision.span().start())))
                .hasSizeGreaterThanOrEqualTo(34);
    }

    private static String reason(Integration integration, NewcomerStatus.Phase expected) {
        NewcomerStatus status = integration.newcomers().get(0);
        assertThat(status.phase()).as(status.reason()).isEqualTo(expected);
        return status.reason();
    }

    @ParameterizedTest
    @CsvSource({
        "template-transfer,blended",
        "template-transfer,published",
        "model-transfer,blended",
        "model-transfer,published"
    })
    void aCameraStandsInForTheArmAfterSavingAndLoading(String strategy, String mapping, @TempDir Path folder)
            throws IOException {
        Integration integration =
                integrate(strategy, Map.of("mapping", mapping), TOGETHER, Workout.of(3, 6, "leg", "arm"));
        assertThat(reason(integration, NewcomerStatus.Phase.ADOPTED)).contains("stand in for arm");
        integration.model().save(folder.resolve("grown.model"));
        Model loaded = Model.load(folder.resolve("grown.model"));

        assertRecognises(loaded, "camera");
        assertRecognises(loaded, "leg", "camera");
        assertThat(scores(loaded, "camera")).isDeepEqualTo(scores(integration.model(), "camera"));
        assertThat(scores(loaded, "leg", "arm", "camera")).isDeepEqualTo(scores(TEACHER, "leg", "arm"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"template-transfer", "model-transfer"})
    void aSensorThatFollowsNoOtherIsDeclined(String strategy) {
        Integration integration = integrate(strategy, Map.of(), Workout.of(2, 24, "leg", "arm", "rumble"));

        assertThat(reason(integration, NewcomerStatus.Phase.DECLINED)).contains("a poor fit", "where 0.10 is needed");
        assertThat(integration.model().adopted()).isEmpty();
    }

    @Test
    void translatedTemplatesAloneTrainTheNewcomer() {
        Integration integration =
                integrate("template-transfer", Map.of("decisions", "false"), TOGETHER, Workout.of(3, 6, "leg", "arm"));

        assertThat(reason(integration, NewcomerStatus.Phase.ADOPTED))
                .contains("24 translated templates and 0 confident decisions");
        assertRecognises(integration.model(), "camera");
    }

    @Test
    void withoutTemplatesConfidentDecisionsServe() {
        Integration integration = integrate("template-transfer", Map.of(), TOGETHER);

        assertThat(reason(integration, NewcomerStatus.Phase.ADOPTED)).contains("from 0 translated templates");
        assertRecognises(integration.model(), "camera");
    }

    @Test
    void withNeitherTheReasonSaysWhatToDo() {
        assertThat(reason(
                        integrate("template-transfer", Map.of("decisions", "false"), TOGETHER),
                        NewcomerStatus.Phase.DECLINED))
                .contains("there are no templates", "decisions=true");
    }
}
