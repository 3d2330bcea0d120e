package org.sinew.opportunistic.internal.transfer.study;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Sensor;
import org.sinew.api.data.Span;
import org.sinew.api.data.Window;
import org.sinew.api.newcomer.Observation;

/** One labelled stretch, as each of the sensors that delivered in it saw it. */
record Gesture(String activity, Span span, Map<String, Window> windows) {

    Window window(Sensor sensor) {
        return requireNonNull(windows.get(sensor.name()));
    }

    boolean has(Sensor sensor) {
        return windows.containsKey(sensor.name());
    }

    /** Without its label. */
    Observation observation(Optional<Decision> decision, Sensor... sensors) {
        return new Observation(
                span,
                Stream.of(sensors).collect(Collectors.toMap(Sensor::name, this::window)),
                decision,
                OptionalInt.empty());
    }
}
