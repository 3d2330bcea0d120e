package org.sinew.opportunistic.internal.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Decision;
import org.sinew.engine.Integration;
import org.sinew.engine.Model;
import org.sinew.engine.NewcomerOptions;
import org.sinew.engine.NewcomerStatus;
import org.sinew.engine.NewcomerStatus.Phase;
import org.sinew.engine.Sinew;

class IntegrationTest {
    private final Sinew sinew = Sinew.onClassPath().withMonitor(warning -> {});
    private final Model teacher = Walker.teacher(sinew, "forest");

    @TempDir
    Path folder;

    private Integration integrate(Model model, String... sensors) {
        return sinew.integrate(model, Walker.data(120, false, sensors), NewcomerOptions.DEFAULT);
    }

    private List<Decision> decisions(Model model, String... sensors) {
        List<Decision> decisions = new ArrayList<>();
        sinew.predict(model, Walker.data(150, false, sensors), (recording, decision) -> decisions.add(decision));
        return decisions.subList(120, decisions.size());
    }

    private void assertRecognises(Model model, String... sensors) {
        assertThat(decisions(model, sensors)).hasSize(30).allSatisfy(decision -> {
            assertThat(decision.activity())
                    .isEqualTo(Walker.activity(decision.span().start()));
            assertThat(decision.span().sensors()).containsExactlyInAnyOrder(sensors);
        });
    }

    private byte[] bytes(Model model) throws IOException {
        model.save(folder.resolve("model"));
        return Files.readAllBytes(folder.resolve("model"));
    }

    @ParameterizedTest
    @CsvSource({
        "forest, cluster-matching",
        "robust, cluster-matching",
        "hwc, cluster-matching",
        "forest, teacher-labelling"
    })
    void grownModelIsSavedAndDecidesWithEitherSensorOrBoth(String preset, String strategy) throws IOException {
        NewcomerOptions options = NewcomerOptions.DEFAULT.withStrategy(strategy, Map.of());
        Integration result =
                sinew.integrate(Walker.teacher(sinew, preset), Walker.data(120, false, "hip", "ankle"), options);
        result.model().save(folder.resolve("grown"));
        Model grown = Model.load(folder.resolve("grown"));

        assertThat(result.newcomers()).extracting(NewcomerStatus::phase).containsExactly(Phase.ADOPTED);
        assertThat(grown.adopted()).containsExactly("ankle");
        assertRecognises(grown, "ankle");
        assertRecognises(grown, "hip");
        assertThat(decisions(grown, "hip", "ankle"))
                .extracting(Decision::scores)
                .containsExactlyElementsOf(decisions(result.model(), "hip", "ankle").stream()
                        .map(Decision::scores)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "noise, 120, unrelated to the activities",
        "stuck, 120, never change",
        "ankle, 20, too little data: 20 windows"
    })
    void uselessSensorIsDeclinedAndTheModelIsUnchanged(String sensor, int seconds, String reason) throws IOException {
        Integration result =
                sinew.integrate(teacher, Walker.data(seconds, false, "hip", sensor), NewcomerOptions.DEFAULT);

        assertThat(result.newcomers().get(0).phase()).isEqualTo(Phase.DECLINED);
        assertThat(result.newcomers().get(0).reason()).contains(reason);
        assertThat(bytes(result.model())).isEqualTo(bytes(teacher));
    }

    @Test
    void sensorsAreAdoptedInTurnAndRolledBackToTheSameBytes() throws IOException {
        Model grown = integrate(teacher, "hip", "ankle", "noise", "knee").model();

        assertThat(grown.adopted()).containsExactly("ankle", "knee");
        assertRecognises(grown, "knee");
        assertRecognises(grown, "hip", "ankle", "knee");
        assertThat(bytes(grown.rolledBack()))
                .isEqualTo(bytes(integrate(teacher, "hip", "ankle").model()));
        assertThat(bytes(grown.rolledBack().rolledBack())).isEqualTo(bytes(teacher));
        assertThatThrownBy(teacher::rolledBack)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("nothing to roll back");
    }

    @Test
    void smoothingStaysAtTheEndOfAModelThatJoinsNoLanes() throws IOException {
        String chain = """
                {"version": 1, "nodes": [
                  {"id": "sensors", "type": "source"},
                  {"id": "window", "type": "sliding-window", "from": "sensors", "parameters": {"length": "1s"}},
                  {"id": "features", "type": "features", "from": "window"},
                  {"id": "classifier", "type": "knn", "from": "features"},
                  {"id": "smooth", "type": "majority-smoother", "from": "classifier", "parameters": {"memory": "2s"}}]}
                """;
        Model single = sinew.train(
                sinew.chain(Files.writeString(folder.resolve("chain"), chain).toString()),
                Walker.data(90, true, "hip"));
        Model grown = integrate(single, "hip", "ankle").model();

        assertThat(decisions(grown, "ankle"))
                .extracting(Decision::activity)
                .containsExactlyElementsOf(decisions(single, "hip").stream()
                        .map(Decision::activity)
                        .toList());
        assertThat(bytes(grown.rolledBack())).isEqualTo(bytes(single));
    }

    @Test
    void neitherThreadsNorUnaskedLabelsChangeWhatIsLearned() throws IOException {
        Model labelled = sinew.withThreads(1)
                .integrate(teacher, Walker.data(120, true, "hip", "ankle"), NewcomerOptions.DEFAULT)
                .model();

        assertThat(bytes(labelled))
                .isEqualTo(bytes(integrate(teacher, "hip", "ankle").model()));
    }

    @Test
    void retrainingTreatsAnAdoptedSensorLikeAnyOther() {
        Model again = sinew.retrain(integrate(teacher, "hip", "ankle").model(), Walker.data(90, true, "hip", "ankle"));

        assertThat(again.adopted()).isEmpty();
        assertRecognises(again, "hip", "ankle");
    }

    @Test
    void firstFormatOfAGrownModelStillDecides() {
        Model stored = Model.load(Path.of("src/test/resources/version-1-grown.model"));

        assertThat(stored.adopted()).containsExactly("ankle", "knee");
        assertRecognises(stored, "hip", "ankle");
        assertRecognises(stored, "knee");
    }

    @Test
    void wrongDataOrStrategyIsNamed() {
        assertThatThrownBy(() -> integrate(teacher, "hip")).hasMessageContaining("no sensor that is new");
        assertThatThrownBy(() -> integrate(teacher, "ankle")).hasMessageContaining("none of the channels");
        assertThatThrownBy(() -> sinew.integrate(
                        teacher,
                        Walker.data(9, false, "hip", "ankle"),
                        NewcomerOptions.DEFAULT.withStrategy("cluster-matchin", Map.of())))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cluster-matching");
    }
}
