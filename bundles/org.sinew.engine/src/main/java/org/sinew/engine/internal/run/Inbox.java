package org.sinew.engine.internal.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.sinew.api.data.Packet;
import org.sinew.api.data.Segment;
import org.sinew.api.data.Span;
import org.sinew.api.stage.Delivery;

/**
 * Lines up the inputs of a site. A span is delivered once no open input can still bring a segment for it, so what is
 * delivered does not depend on the order in which the lanes ran.
 */
final class Inbox {
    private static final Comparator<Span> ORDER =
            Comparator.comparingLong(Span::end).thenComparingLong(Span::start);

    private final Consumer<Delivery> site;
    private final List<Deque<Segment>> queues = new ArrayList<>();
    private final long[] passed;
    private @Nullable Span delivered;

    Inbox(int inputs, Consumer<Delivery> site) {
        this.site = site;
        passed = new long[inputs];
        Arrays.fill(passed, Long.MAX_VALUE);
        for (int i = 0; inputs > 1 && i < inputs; i++) {
            queues.add(new ArrayDeque<>());
        }
    }

    /** From now on, spans wait for this input. */
    void await(int input) {
        passed[input] = Long.MIN_VALUE;
    }

    /** Spans that end by {@code time} no longer wait for this input. */
    void pass(int input, long time) {
        if (time > passed[input]) {
            passed[input] = time;
            drain();
        }
    }

    /** No input will bring a further segment that ends by this time. */
    long passed() {
        return LongStream.of(passed).min().orElseThrow();
    }

    void accept(int input, Packet packet) {
        if (queues.isEmpty() || !(packet instanceof Segment segment)) {
            @Nullable Packet[] alone = new Packet[passed.length];
            alone[input] = packet;
            site.accept(new Delivery(alone));
        } else if (delivered == null || ORDER.compare(segment.span(), delivered) > 0) {
            queues.get(input).add(segment);
            drain();
        }
    }

    /** Gives the ends of the first and last segments that each input has waiting. */
    void waiting(LongConsumer ends) {
        for (Deque<Segment> queue : queues) {
            if (!queue.isEmpty()) {
                ends.accept(queue.getFirst().span().end());
                ends.accept(queue.getLast().span().end());
            }
        }
    }

    private void drain() {
        for (Span next = due(); next != null; next = due()) {
            @Nullable Packet[] together = new Packet[passed.length];
            for (int i = 0; i < together.length; i++) {
                Segment head = queues.get(i).peek();
                if (head != null && ORDER.compare(head.span(), next) == 0) {
                    together[i] = queues.get(i).poll();
                }
            }
            delivered = next;
            site.accept(new Delivery(together));
        }
    }

    private @Nullable Span due() {
        Span earliest = null;
        long settled = Long.MAX_VALUE;
        for (int i = 0; i < queues.size(); i++) {
            Segment head = queues.get(i).peek();
            if (head == null) {
                settled = Math.min(settled, passed[i]);
            } else if (earliest == null || ORDER.compare(head.span(), earliest) < 0) {
                earliest = head.span();
            }
        }
        return earliest != null && earliest.end() <= settled ? earliest : null;
    }
}
