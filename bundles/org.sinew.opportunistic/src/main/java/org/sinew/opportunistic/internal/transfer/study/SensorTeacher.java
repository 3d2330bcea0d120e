package org.sinew.opportunistic.internal.transfer.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Sensor;
import org.sinew.api.data.Window;
import org.sinew.api.newcomer.Teacher;

/** A recogniser of one sensor's gestures. */
record SensorTeacher(Sensor sensor, List<String> classes, Function<Window, double[]> scoring) implements Teacher {

    @Override
    public List<Sensor> sensors() {
        return List.of(sensor);
    }

    @Override
    public Optional<Decision> decide(Map<String, Window> windows) {
        return Optional.ofNullable(windows.get(sensor.name()))
                .map(window -> Decision.best(window.span(), classes, scoring.apply(window)));
    }
}
