package org.sinew.api.data;

import java.util.List;

/**
 * The activity recognised in a span.
 *
 * @param confidence from 0 to 1
 * @param scores one for each class of the schema, summing to 1
 */
public record Decision(Span span, String activity, double confidence, double[] scores) implements Segment {
    /** The class "none of the activities". */
    public static final String NULL_CLASS = "null";

    /** Decides for the highest score, and for the first of several that are equal. */
    public static Decision best(Span span, List<String> classes, double[] scores) {
        int best = 0;
        for (int c = 1; c < scores.length; c++) {
            if (scores[c] > scores[best]) {
                best = c;
            }
        }
        return new Decision(span, classes.get(best), scores[best], scores);
    }
}
