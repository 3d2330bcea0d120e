package org.sinew.api.data;

import java.util.List;

/**
 * The stretch of time that a segment speaks of, and the sensors that it rests on.
 *
 * @param end the first nanosecond after the stretch
 */
public record Span(long start, long end, List<String> sensors) {
    public Span {
        sensors = List.copyOf(sensors);
        if (end < start) {
            throw new IllegalArgumentException("a span cannot end at " + end + ", before its start at " + start);
        }
    }

    /** For segmenters: the engine adds the lane's sensor. */
    public Span(long start, long end) {
        this(start, end, List.of());
    }
}
