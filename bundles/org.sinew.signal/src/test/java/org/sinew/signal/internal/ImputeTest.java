package org.sinew.signal.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sinew.signal.internal.Signals.NAN;
import static org.sinew.signal.internal.Signals.apply;
import static org.sinew.signal.internal.Signals.millis;
import static org.sinew.signal.internal.Signals.values;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sinew.api.data.Block;
import org.sinew.api.signal.Filtering;
import org.sinew.api.stage.Processor;
import org.sinew.signal.internal.Impute.Method;
import org.sinew.testkit.Blocks;
import org.sinew.testkit.TestContext;

/** Expected values are worked by hand. */
class ImputeTest {
    private static Filtering impute(Method method, long gapMillis, String... channels) {
        return new Impute()
                .plan(
                        Signals.signal(10, channels),
                        TestContext.of(new Impute.Parameters(method, Duration.ofMillis(gapMillis))));
    }

    private static double[] filled(Method method, long gapMillis, double... values) {
        return apply(impute(method, gapMillis, "a"), Blocks.even(10, values)).channel(0);
    }

    @Test
    void aLineFollowsTheRealTimesAndNeedsBothEnds() {
        Block input = new Block(millis(0, 100, 150, 400, 500, 600), new double[][] {{NAN, 2, NAN, NAN, 10, NAN}});
        assertThat(apply(impute(Method.LINEAR, 2000, "a"), input).channel(0)).isEqualTo(values(NAN, 2, 3, 8, 10, NAN));
    }

    @Test
    void theLastValueIsCarriedForwardToTheEnd() {
        assertThat(filled(Method.LAST, 2000, NAN, 2, NAN, NAN, 8, NAN)).isEqualTo(values(NAN, 2, 2, 2, 8, 8));
    }

    @Test
    void theMeanIsOfTheMeasuredValuesBeforeTheGap() {
        assertThat(filled(Method.MEAN, 2000, NAN, 2, 4, NAN, 9, NAN, 100)).isEqualTo(values(NAN, 2, 4, 3, 9, 5, 100));
    }

    @Test
    void aGapBeyondTheLongestStaysMissingAsAWhole() {
        for (Method method : Method.values()) {
            assertThat(filled(method, 300, 1, NAN, NAN, 1, NAN, NAN, NAN, 1))
                    .isEqualTo(values(1, 1, 1, 1, NAN, NAN, NAN, 1));
        }
    }

    @Test
    void aHoleInTheTimestampsCountsTowardsTheGap() {
        Block input = new Block(millis(0, 100, 9000, 19_000, 19_100), new double[][] {{1, NAN, 2, NAN, 3}});
        assertThat(apply(impute(Method.LAST, 2000, "a"), input).channel(0)).isEqualTo(input.channel(0));
    }

    @Test
    void aCompleteBlockPassesUncopiedEvenWhenItClosesAGap() {
        Block all = Blocks.even(10, values(1, NAN, 3, 4));
        Block complete = all.slice(2, 4);
        List<Block> output = Blocks.run(impute(Method.LINEAR, 2000, "a").starter(), List.of(all.slice(0, 2), complete));
        assertThat(output.get(output.size() - 1)).isSameAs(complete);
        assertThat(Blocks.join(output).channel(0)).containsExactly(1, 2, 3, 4);
    }

    @Test
    void aChannelThatDiesHoldsTheOthersBackOnlyForTheDelay() {
        Block input = Blocks.even(10, Signals.series(30, i -> i), Signals.series(30, i -> i == 0 ? 1 : NAN));
        Filtering filtering = impute(Method.LINEAR, 500, "a", "b");
        List<Block> output = new ArrayList<>();
        Processor<Block> processor = filtering.starter().start(0, output::add);
        List<Integer> passed = new ArrayList<>();
        for (Block sample : Blocks.cut(input, 1)) {
            processor.accept(sample);
            passed.add(Blocks.join(output).size());
        }
        assertThat(filtering.delay()).hasMillis(500);
        assertThat(passed).startsWith(1, 1, 1, 1, 1, 1, 7, 8, 9).endsWith(30);
    }
}
