package org.sinew.opportunistic.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sinew.api.BadInputException;
import org.sinew.engine.DataSet;
import org.sinew.engine.Evaluation;
import org.sinew.engine.Report;
import org.sinew.engine.Sinew;
import org.sinew.engine.Split;

class NewcomerStudyTest {
    private final Sinew sinew = Sinew.onClassPath();

    private static List<Clip> bouts(int activities, int each, long hopSeconds) {
        return IntStream.range(0, activities * each)
                .mapToObj(i -> new Clip("s1", "a" + i / each, 1, i * hopSeconds * 1_000_000_000L, Map.of()))
                .toList();
    }

    @Test
    void noTestClipSharesSamplesWithOneThatIsAdaptedOn() {
        Halves halves = Halves.of(bouts(2, 6, 1), Duration.ofSeconds(2));

        assertThat(halves.adapting())
                .extracting(clip -> clip.start() / 1_000_000_000)
                .containsExactly(0L, 1L, 2L, 6L, 7L, 8L);
        assertThat(halves.testing())
                .extracting(clip -> clip.start() / 1_000_000_000)
                .containsExactly(4L, 10L, 11L);
    }

    @Test
    void skewDropsAQuarterOfTheActivitiesAndThinsTenfold() {
        Halves halves = Halves.of(bouts(4, 200, 5), Duration.ofSeconds(5));
        Halves skewed = halves.skewed(3);

        assertThat(skewed.adapting().stream()
                        .collect(Collectors.groupingBy(Clip::label, Collectors.counting()))
                        .values())
                .containsExactlyInAnyOrder(100L, 32L, 10L);
        assertThat(skewed.testing()).isEqualTo(halves.testing());
    }

    @Test
    void clipsAreTheWindowsThatTheEngineScores() {
        DataSet data = sinew.read("sim:?subjects=2&duration=2min&rate=20&sensors=torso", Map.of());
        Evaluation engine = sinew.evaluate(sinew.preset("forest"), data, Split.BY_SUBJECT);
        Evaluation clipped = sinew.evaluate(
                sinew.preset("forest"),
                DataSet.of("clips", Clipper.cut(data, Duration.ofSeconds(5), 0)),
                Split.BY_SUBJECT);

        assertThat(clipped.pooled().windows())
                .isEqualTo(engine.pooled().windows())
                .isEqualTo(48);
    }

    @Test
    void studyGivesItsFiguresAndNoiseEarnsNothing() {
        DataSet data = sinew.read(
                "sim:?subjects=2&duration=4min&rate=20&sensors=torso,left-leg&activities=lying,walking,running",
                Map.of());

        Report report = sinew.experiment("newcomer", data, Map.of("window", "2s", "labels", "3"));

        assertThat(report.figures())
                .containsKeys("gain", "gainWithoutNewSensor", "harmedShare", "ceiling")
                .containsEntry("gainWithNoiseSensor", 0.0);
        assertThat(report.figures().get("adoptedShare")).isPositive();
        assertThat(report.sections().get(2).tables().get(0).rows()).hasSize(2);
        assertThatThrownBy(() ->
                        sinew.experiment("newcomer", sinew.read("sim:?sensors=torso&duration=20s", Map.of()), Map.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("two or more sensors");
    }
}
