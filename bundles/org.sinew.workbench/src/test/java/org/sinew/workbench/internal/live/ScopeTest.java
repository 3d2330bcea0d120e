package org.sinew.workbench.internal.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.live.Output;

class ScopeTest {
    private static final Schema.Signal SIGNAL =
            new Schema.Signal(List.of(new Channel("acc", "x", "g"), new Channel("gyro", "x", "")), 1000);

    private static Output second(String lane, long second, double spike) {
        double[] values = new double[1000];
        values[510] = spike;
        return new Output(
                lane,
                SIGNAL,
                new Block(
                        LongStream.range(0, 1000)
                                .map(ms -> (second * 1000 + ms) * 1_000_000)
                                .toArray(),
                        new double[][] {values, values}));
    }

    @Test
    void spikeStaysVisibleAndScrollsOutWhileAGapStaysEmpty() {
        Scope scope = new Scope("");
        scope.accept(second("hip", 0, 7));
        scope.accept(second("wrist", 9, 0));

        Scope.Trace hip = scope.strips().get(0).traces().get(0);
        assertThat(hip.high()[20]).isEqualTo(7);
        assertThat(hip.low()[20]).isZero();
        assertThat(hip.high()[40]).isNaN();
        assertThat(scope.subjects()).containsExactly("acc", "gyro");
        scope.accept(second("wrist", 10, 0));
        assertThat(scope.strips().get(0).traces().get(0).high()[20]).isNaN();
    }

    @Test
    void pastKeepsHowItsSpanBeganAndNothingOlder() {
        Past<String> past = new Past<>();
        List.of("a", "b", "b", "c", "d")
                .forEach(value -> past.add("hip", (value.charAt(0) - 'a') * (Past.SPAN * 2 / 3), value));

        assertThat(past.of("hip")).extracting(Past.Change::value).containsExactly("b", "c", "d");
    }
}
