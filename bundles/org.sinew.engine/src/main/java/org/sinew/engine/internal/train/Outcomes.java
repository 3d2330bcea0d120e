package org.sinew.engine.internal.train;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sinew.engine.Confusion;
import org.sinew.engine.internal.component.Names;

/** Counts windows by their true and their predicted class. */
final class Outcomes {
    /** What is said of a window that has no decision, say because all its sensors were dropped. It is a mistake. */
    static final String NOTHING = "(no decision)";

    private final Map<List<String>, Long> counts = new HashMap<>();

    synchronized void add(String actual, String predicted) {
        counts.merge(List.of(actual, predicted), 1L, Long::sum);
    }

    synchronized Outcomes addAll(Outcomes other) {
        other.counts.forEach((pair, count) -> counts.merge(pair, count, Long::sum));
        return this;
    }

    synchronized Confusion confusion() {
        List<String> classes = counts.keySet().stream()
                .flatMap(List::stream)
                .distinct()
                .sorted(Names.NATURAL)
                .toList();
        long[][] matrix = new long[classes.size()][classes.size()];
        counts.forEach((pair, count) -> matrix[classes.indexOf(pair.get(0))][classes.indexOf(pair.get(1))] = count);
        return new Confusion(classes, matrix);
    }
}
