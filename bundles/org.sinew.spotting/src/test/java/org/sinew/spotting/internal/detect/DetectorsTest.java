package org.sinew.spotting.internal.detect;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Event;
import org.sinew.api.data.Packet;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Span;
import org.sinew.api.signal.Filtering;
import org.sinew.api.stage.Delivery;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Stage;
import org.sinew.api.stage.Step;
import org.sinew.testkit.Blocks;
import org.sinew.testkit.TestContext;

class DetectorsTest {
    private static final long SECOND = 1_000_000_000;
    private static final Schema.Signal SIGNAL =
            new Schema.Signal(List.of(new Channel("a", "", ""), new Channel("b", "", "")), 1);

    private static List<Packet> events(Stage stage, Record given, Schema schema, List<? extends Packet> packets) {
        Step.Ready ready = (Step.Ready) stage.plan(List.of(new Input("in", List.of(), schema)), TestContext.of(given));
        return Blocks.run(
                ready.starter(),
                packets.stream().map(packet -> new Delivery(packet)).toList());
    }

    /** The first channel has the values, one a second, and the second is 0. */
    private static List<Packet> events(Stage stage, Record given, double... values) {
        return events(stage, given, SIGNAL, Blocks.cut(Blocks.even(1, values, new double[values.length]), 2));
    }

    private static Event at(long second, String name, double value) {
        return new Event(second * SECOND, name, value);
    }

    @Test
    void theLimitsThemselvesAreBetween() {
        Filtering filtering =
                new Threshold().plan(SIGNAL, TestContext.of(new Threshold.Parameters(1, 2, List.of(7.0, 8.0, 9.0))));
        Block result = Blocks.join(Blocks.run(
                filtering.starter(), List.of(Blocks.even(1, new double[] {0, 1, 2, 3, NaN}, new double[5]))));
        assertArrayEquals(new double[] {7, 8, 8, 9, NaN}, result.channel(0));
    }

    @Test
    void aValueCountsFromItsStartOnceItHasLasted() {
        assertThat(events(
                        new Transitions(),
                        new Transitions.Parameters(Duration.ofSeconds(1), List.of("0")),
                        0,
                        0,
                        1,
                        0,
                        10,
                        NaN,
                        10,
                        10,
                        -0.5,
                        -0.5))
                .containsExactly(at(4, "a=10", 10), at(8, "a=-0.5", -0.5));
    }

    @Test
    void aChangeOfDecisionIsAnEvent() {
        List<String> said = List.of("null", "null", "sit", "sit", "walk", "sit", "sit", "walk", "walk");
        List<Decision> decisions = IntStream.range(0, said.size())
                .mapToObj(i -> new Decision(new Span(i * SECOND, (i + 1) * SECOND), said.get(i), 0.5, new double[3]))
                .toList();
        assertThat(events(
                        new Transitions(),
                        new Transitions.Parameters(Duration.ofSeconds(2), List.of("null")),
                        new Schema.Decisions(List.of("null", "sit", "walk")),
                        decisions))
                .containsExactly(at(2, "sit", 0.5), at(7, "walk", 0.5));
    }

    @Test
    void aRangeIsEnteredWhenAllChannelsAreInIt() {
        List<String> both = List.of("a", "b");
        assertThat(events(
                        new Range(),
                        new Range.Parameters(both, List.of(1.0, 0.0), List.of(2.0, 0.0), Duration.ZERO),
                        0,
                        1,
                        NaN,
                        2,
                        3,
                        3))
                .containsExactly(at(1, "enter", 1), at(4, "leave", 0));
        assertThat(events(
                        new Range(),
                        new Range.Parameters(both, List.of(1.0, 5.0), List.of(2.0, 6.0), Duration.ZERO),
                        0,
                        1,
                        3))
                .isEmpty();
    }

    @Test
    void aRangeThatNothingCanEnterIsRefused() {
        assertThatThrownBy(() -> new Range.Parameters(List.of("a"), List.of(2.0), List.of(1.0), Duration.ZERO))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'low'");
    }

    @Test
    void aPeakStandsOutOnBothSides() {
        double[] values = {9, 0, 3, 2.5, 4, NaN, 1, 3, 0, 1, 0, 5, 0, 8};
        assertThat(events(new Peaks(), new Peaks.Parameters("a", 2, OptionalDouble.empty(), Duration.ZERO), values))
                .containsExactly(at(4, "peak", 4), at(7, "peak", 3), at(11, "peak", 5));
        assertThat(events(new Peaks(), new Peaks.Parameters("a", 2, OptionalDouble.of(4.5), Duration.ZERO), values))
                .containsExactly(at(11, "peak", 5));
        assertThat(events(
                        new Peaks(),
                        new Peaks.Parameters("a", 2, OptionalDouble.empty(), Duration.ofSeconds(4)),
                        values))
                .containsExactly(at(4, "peak", 4), at(11, "peak", 5));
    }

    @Test
    void theLongestSequenceInTimeUsesItsEventsUp() {
        Record given = new Sequence.Parameters(List.of("short: l turn_r", "long: l l turn_r"), Duration.ofSeconds(3));
        List<Event> input = List.of(
                at(0, "l", 0),
                at(1, "l", 0),
                at(2, "other", 0),
                at(3, "turn r", 0),
                at(4, "turn r", 0),
                at(5, "l", 0),
                at(8, "l", 0),
                at(9, "turn r", 0),
                at(10, "l", 0),
                at(14, "turn r", 0));
        assertThat(events(new Sequence(), given, new Schema.Events(), input))
                .containsExactly(at(3, "long", 3), at(9, "short", 1));
        assertThatThrownBy(() -> new Sequence.Parameters(List.of("a: b", "c d"), Duration.ZERO))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("pattern 2");
    }
}
