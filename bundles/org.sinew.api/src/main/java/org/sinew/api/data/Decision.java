package org.sinew.api.data;

import java.util.List;

/**
 * The activity recognised in a span.
 *
 * @param confidence from 0 to 1
 * @param scores one for each class of the schema, summing to 1
 * @param health of each sensor, if the fusion judges that; a node that passes a decision on keeps it
 */
public record Decision(Span span, String activity, double confidence, double[] scores, List<SensorHealth> health)
        implements Segment {
    /** The class "none of the activities". */
    public static final String NULL_CLASS = "null";

    public Decision {
        health = List.copyOf(health);
    }

    public Decision(Span span, String activity, double confidence, double[] scores) {
        this(span, activity, confidence, scores, List.of());
    }

    public Decision withHealth(List<SensorHealth> sensors) {
        return new Decision(span, activity, confidence, scores, sensors);
    }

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
