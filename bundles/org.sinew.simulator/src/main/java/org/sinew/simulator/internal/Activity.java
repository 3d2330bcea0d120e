package org.sinew.simulator.internal;

import java.util.Locale;

/** What a simulated wearer can do. Some differ in only one limb, so that no one sensor can tell them all apart. */
public enum Activity {
    SITTING(0.25),
    TYPING(3.2),
    STANDING(0.25),
    BRUSHING_TEETH(3.8),
    LYING(0.22),
    WALKING(0.92),
    CLIMBING_STAIRS(0.75),
    RUNNING(1.35),
    CYCLING(1.15);

    private final double cadenceHz;

    Activity(double cadenceHz) {
        this.cadenceHz = cadenceHz;
    }

    /** Strides, strokes or breaths a second, for an average person. */
    double cadenceHz() {
        return cadenceHz;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
