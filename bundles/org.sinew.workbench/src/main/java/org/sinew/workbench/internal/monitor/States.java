package org.sinew.workbench.internal.monitor;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Color;
import org.sinew.api.data.SensorHealth;
import org.sinew.engine.SensorStatus;
import org.sinew.engine.Session;
import org.sinew.workbench.internal.live.Live;
import org.sinew.workbench.internal.ui.Look;

/** How the state of a sensor is shown. */
final class States {
    private States() {}

    static Color colour(SensorStatus.State state) {
        return switch (state) {
            case ONLINE -> Look.GOOD;
            case CONNECTING, STALLED -> Look.DOUBTFUL;
            case LOST, FAILED -> Look.BAD;
            case ENDED -> Look.LINE;
        };
    }

    static String icon(SensorStatus.State state) {
        return switch (state) {
            case ONLINE -> "online";
            case CONNECTING, STALLED -> "warning";
            case LOST, FAILED -> "error";
            case ENDED -> "ended";
        };
    }

    static List<SensorStatus> sensors(Live live) {
        return live.latest().map(Session::sensors).orElse(List.of());
    }

    /** What the fusion made of a sensor in the last decision. */
    static Optional<SensorHealth> health(Live live, SensorStatus sensor) {
        return live.run().decision().filter(any -> sensor.state() == SensorStatus.State.ONLINE).stream()
                .flatMap(decision -> decision.health().stream())
                .filter(health -> health.sensor().equals(sensor.sensor()))
                .findFirst();
    }
}
