package org.sinew.workbench.internal.live;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What each of some things was over the last minutes, on the host's clock. Any thread may use it. */
public final class Past<T> {
    public static final long SPAN = Duration.ofMinutes(5).toNanos();
    private static final int MOST_CHANGES = 2000;

    private final Map<String, Deque<Change<T>>> byName = new LinkedHashMap<>();

    /** It holds until the next one. */
    public record Change<T>(long time, T value) {}

    synchronized void add(String name, long time, T value) {
        Deque<Change<T>> own = byName.computeIfAbsent(name, none -> new ArrayDeque<>());
        if (own.isEmpty() || !own.getLast().value().equals(value)) {
            own.add(new Change<>(time, value));
        }
        // The last change before the span tells how the span began.
        Change<T> oldest = own.removeFirst();
        while (!own.isEmpty() && (time - own.getFirst().time() > SPAN || own.size() >= MOST_CHANGES)) {
            oldest = own.removeFirst();
        }
        own.addFirst(oldest);
    }

    public synchronized List<Change<T>> of(String name) {
        return List.copyOf(byName.getOrDefault(name, new ArrayDeque<>()));
    }
}
