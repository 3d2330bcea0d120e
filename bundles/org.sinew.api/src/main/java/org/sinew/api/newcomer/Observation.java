package org.sinew.api.newcomer;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Span;
import org.sinew.api.data.Window;

/**
 * One span as the sensors and the teacher saw it.
 *
 * @param windows by sensor, for those that delivered: raw signals with their short gaps filled
 * @param decision the teacher's; empty if none of its sensors delivered
 * @param label the index of the true class, in the few cases where the user gave it
 */
public record Observation(Span span, Map<String, Window> windows, Optional<Decision> decision, OptionalInt label) {

    public Observation {
        windows = Map.copyOf(windows);
    }

    public Optional<Window> window(String sensor) {
        return Optional.ofNullable(windows.get(sensor));
    }

    public Observation withLabel(int truth) {
        return new Observation(span, windows, decision, OptionalInt.of(truth));
    }
}
