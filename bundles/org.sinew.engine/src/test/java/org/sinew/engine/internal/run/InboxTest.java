package org.sinew.engine.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sinew.api.data.FeatureVector;
import org.sinew.api.data.Span;

class InboxTest {
    private final List<String> delivered = new ArrayList<>();
    private final Inbox inbox = new Inbox(
            3,
            delivery ->
                    delivered.add(delivery.span().start() + "" + delivery.span().sensors()));

    private void give(int input, long start) {
        inbox.accept(input, new FeatureVector(new Span(start, start + 1, List.of("" + input)), new double[0]));
    }

    @Test
    void spanWaitsForOpenInputsUntilTheyHavePassedIt() {
        inbox.await(0);
        inbox.await(1);
        give(0, 0);
        give(0, 1);
        assertThat(delivered).isEmpty();

        inbox.pass(1, 1);
        assertThat(delivered).containsExactly("0[0]");

        give(1, 0);
        give(1, 1);
        assertThat(delivered).containsExactly("0[0]", "1[0, 1]");
    }

    @Property(seed = "1")
    void deliveriesDoNotDependOnHowTheLanesInterleave(@ForAll long seed) {
        Random random = new Random(seed);
        List<Deque<Integer>> lanes = List.of(new ArrayDeque<>(), new ArrayDeque<>(), new ArrayDeque<>());
        List<String> expected = new ArrayList<>();
        for (int start = 0; start < 20; start++) {
            List<Integer> present = IntStream.range(0, 3)
                    .filter(lane -> random.nextInt(3) > 0)
                    .boxed()
                    .toList();
            for (int lane : present) {
                lanes.get(lane).add(start);
            }
            if (!present.isEmpty()) {
                expected.add(start + "" + present);
            }
        }
        InboxTest test = new InboxTest();
        IntStream.range(0, 3).forEach(test.inbox::await);
        while (lanes.stream().anyMatch(lane -> !lane.isEmpty())) {
            int lane = random.nextInt(3);
            if (lanes.get(lane).isEmpty()) {
                test.inbox.pass(lane, Long.MAX_VALUE);
            } else {
                test.give(lane, lanes.get(lane).pop());
            }
        }
        IntStream.range(0, 3).forEach(lane -> test.inbox.pass(lane, Long.MAX_VALUE));

        assertThat(test.delivered).isEqualTo(expected);
    }
}
