package org.sinew.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.api.data.Decision;
import org.sinew.api.data.SensorHealth;
import org.sinew.engine.internal.journal.JournalWriter;
import org.sinew.model.Chain;
import org.sinew.model.Chains;

/** On the simulated wearer, whose sixth person is not among the training data. */
class RobustPresetTest {
    private static final Sinew SINEW = new Rig().sinew;
    private static final Chain CHAIN = Chains.with(SINEW.preset("robust"), "classifier.random-forest.trees=30");
    private static final DataSet PEOPLE = SINEW.read("sim:?subjects=5&rate=25", Map.of());
    private static final DataSet PERSON = SINEW.read("sim:?subjects=1&first-subject=6&rate=25", Map.of());
    private static final Model MODEL = SINEW.train(CHAIN, PEOPLE);

    private static List<Decision> decisions(Model model, DataSet data) {
        List<Decision> decisions = new ArrayList<>();
        SINEW.predict(model, data, (recording, decision) -> decisions.add(decision));
        return decisions;
    }

    private static SensorHealth health(Decision decision, String sensor) {
        return decision.health().stream()
                .filter(health -> health.sensor().equals(sensor))
                .findFirst()
                .orElseThrow();
    }

    private static double agreement(List<Decision> some, List<Decision> others) {
        return IntStream.range(0, some.size())
                        .filter(d -> some.get(d).activity().equals(others.get(d).activity()))
                        .count()
                / (double) some.size();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            clip:sensors=right-leg,limit=0.5g  | looks clipped (acc)
            noise:sensors=right-leg,sigma=0.5g | looks noisy (acc)
            stuck:sensors=right-leg            | looks stuck
            rotate:sensors=right-leg       | looks rotated
            scale:sensors=right-leg,factor=5   | is unlike anything in training
            """)
    void faultIsNamedWhileItLastsAndRecognitionCarriesOn(String spec, String finding) {
        List<Decision> disturbed = decisions(MODEL, SINEW.disturb(PERSON, List.of(spec + ",from=1min,until=4min")));

        assertThat(health(disturbed.get(11), "right-leg").finding()).isEmpty();
        assertThat(disturbed.subList(18, 48))
                .filteredOn(decision -> health(decision, "right-leg").finding().startsWith(finding))
                .hasSizeGreaterThan(15);
        assertThat(health(disturbed.get(71), "right-leg")).isEqualTo(new SensorHealth("right-leg", 1, ""));
        assertThat(agreement(disturbed, decisions(MODEL, PERSON))).isGreaterThan(0.85);
    }

    @Test
    void stuckSensorLosesItsWeight() {
        assertThat(decisions(MODEL, SINEW.disturb(PERSON, List.of("stuck:sensors=right-leg"))))
                .allSatisfy(decision ->
                        assertThat(health(decision, "right-leg").weight()).isLessThan(0.05));
    }

    @Test
    void swappedSensorsGetTheirLanesBack() {
        List<Decision> swapped = decisions(MODEL, SINEW.disturb(PERSON, List.of("swap:sensors=left-leg+right-arm")));

        assertThat(swapped)
                .filteredOn(decision -> health(decision, "left-leg").finding().equals("looks swapped with right-arm"))
                .hasSizeGreaterThan(50);
        assertThat(agreement(swapped, decisions(MODEL, PERSON))).isGreaterThan(0.95);
    }

    @Test
    void decisionsOweNothingToTheFuture() {
        List<Decision> spoiledLater = decisions(MODEL, SINEW.disturb(PERSON, List.of("noise:sensors=all,from=3min")));

        assertThat(spoiledLater.subList(0, 36))
                .usingRecursiveComparison()
                .isEqualTo(decisions(MODEL, PERSON).subList(0, 36));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sensors.sensors=right-leg", "sensors.quantities=acc"})
    void worksWithOneSensorOrOnlyAccelerometers(String limit) {
        assertThat(SINEW.evaluate(Chains.with(CHAIN, limit), PEOPLE, PERSON)
                        .pooled()
                        .accuracy())
                .isGreaterThan(0.6);
    }

    @Test
    void savedModelSaysLiveWhatItFinds(@TempDir Path folder) throws IOException, InterruptedException {
        MODEL.save(folder.resolve("robust.model"));
        Heard heard = new Heard();

        Path recording = folder.resolve("swapped.sinew");
        try (JournalWriter writer = JournalWriter.create(recording)) {
            SINEW.disturb(PERSON, List.of("swap:sensors=left-leg+right-arm")).read(writer);
        }

        try (Session session = SINEW.start(Model.load(folder.resolve("robust.model")), heard)) {
            session.attach("", "replay:" + recording + "?speed=0");
            session.await();
        }

        assertThat(heard.of("left-leg")).contains("online: left-leg looks swapped with right-arm");
        assertThat(heard.exactly())
                .isEqualTo(decisions(MODEL, SINEW.read(recording)).stream()
                        .map(Heard::exactly)
                        .toList());
    }
}
