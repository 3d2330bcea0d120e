package org.sinew.signal.internal.toolbox;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Filtering;
import org.sinew.api.signal.SignalFilter;
import org.sinew.testkit.Blocks;
import org.sinew.testkit.TestContext;

/** Runs a node on rows that come at 10 Hz. */
final class Rows {
    private Rows() {}

    static double[] row(double... values) {
        return values;
    }

    static Schema.Signal signal(String... names) {
        return new Schema.Signal(
                Stream.of(names).map(name -> RowRule.named(name, "m")).toList(), 10);
    }

    static Filtering plan(SignalFilter filter, Record parameters, String... channels) {
        return filter.plan(signal(channels), TestContext.of(parameters));
    }

    static List<String> names(Filtering filtering) {
        return filtering.output().channels().stream().map(Channel::name).toList();
    }

    /** Also holds the result to be the same when the rows come one at a time. */
    static Block run(Filtering filtering, double[]... rows) {
        Block input = Blocks.even(10, transposed(rows));
        Block whole = Blocks.join(Blocks.run(filtering.starter(), List.of(input)));
        Block singly = Blocks.join(Blocks.run(filtering.starter(), Blocks.cut(input, 1)));
        assertArrayEquals(whole.times(), singly.times());
        assertArrayEquals(whole.channels(), singly.channels());
        return whole;
    }

    static void assertRows(Block actual, double[]... expected) {
        assertEquals(expected.length, actual.size());
        double[][] rows = transposed(actual.channels());
        for (int r = 0; r < expected.length; r++) {
            assertArrayEquals(expected[r], rows[r], 1e-9, "row " + r);
        }
    }

    static void assertRefused(ThrowingCallable action, String... parts) {
        assertThatThrownBy(action).isInstanceOf(BadInputException.class).hasMessageContainingAll(parts);
    }

    private static double[][] transposed(double[][] table) {
        return IntStream.range(0, table[0].length)
                .mapToObj(c -> Stream.of(table).mapToDouble(own -> own[c]).toArray())
                .toArray(double[][]::new);
    }
}
