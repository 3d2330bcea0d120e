package org.sinew.fusion.internal.smooth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Span;
import org.sinew.api.decision.Smoother;
import org.sinew.api.format.Recording;
import org.sinew.api.stage.Delivery;
import org.sinew.api.stage.TrainingSet;
import org.sinew.testkit.Blocks;
import org.sinew.testkit.TestContext;

class SmoothersTest {
    private static final long SECOND = 1_000_000_000;
    private static final List<String> CLASSES = List.of("s", "w");

    /** One decision a second, from the scores of the first class. */
    private static List<Decision> decisions(double... scores) {
        return IntStream.range(0, scores.length)
                .mapToObj(t -> Decision.best(
                        new Span(t * SECOND, (t + 1) * SECOND), CLASSES, new double[] {scores[t], 1 - scores[t]}))
                .toList();
    }

    private static String smoothed(Smoother smoother, Record parameters, double... scores) {
        return Blocks.run(smoother.plan(new Schema.Decisions(CLASSES), TestContext.of(parameters)), decisions(scores))
                .stream()
                .map(Decision::activity)
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource({"2, 0, s s s s s s w w", "1, 1, s s s s s w w w"})
    void majorityRemovesABlipAndFollowsAChange(int memory, int lag, String expected) {
        assertThat(smoothed(
                        new MajoritySmoother(),
                        new MajoritySmoother.Parameters(Duration.ofSeconds(memory), Duration.ofSeconds(lag)),
                        0.9,
                        0.9,
                        0.4,
                        0.9,
                        0.9,
                        0.1,
                        0.1,
                        0.1))
                .isEqualTo(expected);
    }

    @Test
    void unsureDecisionsBecomeNull() {
        assertThat(smoothed(new Rejection(), new Rejection.Parameters(0.7), 0.9, 0.6, 0.7, 0.35, 0.1))
                .isEqualTo("s null s null w");
    }

    @Test
    void transitionsAreCountedWithinARecordingOnly() {
        List<Decision> windows = decisions(1, 1, 1, 1, 1);
        int[] labels = {0, 0, 0, 1, 0};
        List<TrainingSet.Example> examples = IntStream.range(0, 5)
                .mapToObj(t -> new TrainingSet.Example(
                        new Recording(t < 4 ? "one" : "two", "", 0), new Delivery(windows.get(t)), labels[t]))
                .toList();

        assertThat(MarkovSmoother.transitions(new TrainingSet(CLASSES, examples)))
                .containsExactly(3 / 5.0, 2 / 5.0, 0.5, 0.5);
    }

    @Property(seed = "1", tries = 50)
    void fixedLagEqualsTheSumOverAllPaths(@ForAll long seed, @ForAll @IntRange(max = 4) int lag) {
        double[] scores = new Random(seed).doubles(7).toArray();
        double[] transitions = {0.9, 0.1, 0.3, 0.7};

        List<Decision> smoothed = Blocks.<Decision, Decision>run(
                (origin, next) -> new MarkovSmoother.Filter(transitions, CLASSES, Duration.ofSeconds(lag), next),
                decisions(scores));

        for (int t = 0; t < scores.length; t++) {
            int seen = Math.min(scores.length, t + lag + 1);
            double[] mass = new double[2];
            for (int path = 0; path < 1 << seen; path++) {
                double chance = 1;
                for (int i = 0; i < seen; i++) {
                    int state = path >> i & 1;
                    chance *= ((state == 0 ? scores[i] : 1 - scores[i]) + 0.02)
                            * (i == 0 ? 1 : transitions[2 * (path >> i - 1 & 1) + state]);
                }
                mass[path >> t & 1] += chance;
            }
            assertThat(smoothed.get(t).scores()[0]).isCloseTo(mass[0] / (mass[0] + mass[1]), within(1e-12));
        }
    }
}
