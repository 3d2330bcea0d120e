package org.sinew.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.sinew.api.data.Decision;

/** A listener that a test can wait on. */
final class Heard implements SessionListener {
    private final List<Decision> decisions = new ArrayList<>();
    private final List<SensorStatus> statuses = new ArrayList<>();

    @Override
    public synchronized void decision(Decision decision) {
        decisions.add(decision);
        notifyAll();
    }

    @Override
    public synchronized void status(SensorStatus status) {
        statuses.add(status);
        notifyAll();
    }

    synchronized List<Decision> decisions() {
        return List.copyOf(decisions);
    }

    /** Everything about each decision, as text that can be compared. */
    synchronized List<String> exactly() {
        return decisions.stream().map(Heard::exactly).toList();
    }

    static String exactly(Decision decision) {
        return decision.span() + " " + decision.activity() + " " + Arrays.toString(decision.scores());
    }

    /** Such as {@code lost: the cable came out}. */
    synchronized List<String> of(String sensor) {
        return statuses.stream()
                .filter(status -> status.sensor().equals(sensor))
                .map(status -> status.state() + ": " + status.reason())
                .toList();
    }

    void awaitDecisions(int count) throws InterruptedException {
        await(() -> decisions.size() >= count);
    }

    /** Waits until the sensor's present status begins with this. */
    void awaitStatus(String sensor, String start) throws InterruptedException {
        await(() ->
                !of(sensor).isEmpty() && of(sensor).get(of(sensor).size() - 1).startsWith(start));
    }

    synchronized void await(BooleanSupplier condition) throws InterruptedException {
        long end = System.nanoTime() + 30 * Rig.SECOND;
        while (!condition.getAsBoolean()) {
            assertThat(end - System.nanoTime())
                    .as("still waiting after %s and %d decisions", statuses, decisions.size())
                    .isPositive();
            wait(50);
        }
    }
}
