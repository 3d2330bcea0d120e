package org.sinew.fusion.internal.smooth;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.sinew.api.data.Decision;
import org.sinew.api.stage.Processor;

/** Holds each decision back until those of a further stretch of time have come, and then has it corrected. */
abstract class Lagging implements Processor<Decision> {
    private final long lag;
    private final Consumer<Decision> next;
    private final Deque<Decision> held = new ArrayDeque<>();

    Lagging(Duration lag, Consumer<Decision> next) {
        this.lag = lag.toNanos();
        this.next = next;
    }

    /** The correction of the first of these decisions; the rest are those that follow it within the lag. */
    abstract Decision corrected(List<Decision> ahead);

    @Override
    public void accept(Decision decision) {
        held.add(decision);
        while (!held.isEmpty() && decision.span().end() - held.getFirst().span().end() >= lag) {
            release();
        }
    }

    @Override
    public void finish() {
        while (!held.isEmpty()) {
            release();
        }
    }

    private void release() {
        long limit = held.getFirst().span().end() + lag;
        Decision corrected = corrected(held.stream()
                .takeWhile(decision -> decision.span().end() <= limit)
                .toList());
        next.accept(corrected.withHealth(held.removeFirst().health()));
    }
}
