package org.sinew.engine.internal.train;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sinew.engine.Confusion;
import org.sinew.engine.internal.component.Names;

/**
 * What was said of one test window.
 *
 * @param choice which choice of disturbed sensors it was said under
 * @param classes in the order of the scores; both are empty if there was no decision
 */
record Verdict(Trace.Sample sample, int choice, String said, List<String> classes, double[] scores) {
    /** What is said of a window that has no decision, say because all its sensors were dropped. It is a mistake. */
    static final String NOTHING = "(no decision)";

    static Confusion confusion(Collection<Verdict> verdicts) {
        return confusion(verdicts.stream()
                .collect(Collectors.groupingBy(
                        verdict -> List.of(verdict.sample.label(), verdict.said), Collectors.counting())));
    }

    static Confusion pooled(List<Confusion> parts) {
        Map<List<String>, Long> counts = new HashMap<>();
        for (Confusion part : parts) {
            List<String> names = part.classes();
            for (int cell = 0; cell < names.size() * names.size(); cell++) {
                int actual = cell / names.size();
                int said = cell % names.size();
                counts.merge(List.of(names.get(actual), names.get(said)), part.count(actual, said), Long::sum);
            }
        }
        return confusion(counts);
    }

    /** From the counts by true and predicted class. */
    private static Confusion confusion(Map<List<String>, Long> counts) {
        List<String> classes = counts.keySet().stream()
                .flatMap(List::stream)
                .distinct()
                .sorted(Names.NATURAL)
                .toList();
        long[][] matrix = new long[classes.size()][classes.size()];
        counts.forEach((pair, count) -> matrix[classes.indexOf(pair.get(0))][classes.indexOf(pair.get(1))] = count);
        return new Confusion(classes, matrix);
    }

    /** 0 for a class that the chain was not trained on. */
    double score(String activity) {
        int index = classes.indexOf(activity);
        return index < 0 || index >= scores.length ? 0 : scores[index];
    }
}
