package org.sinew.simulator.internal;

import java.util.Locale;

/** Where a sensor is worn: on the chest, a wrist, or a thigh. */
public enum Limb {
    TORSO,
    RIGHT_ARM,
    LEFT_ARM,
    RIGHT_LEG,
    LEFT_LEG;

    /** The sensor's name and placement. */
    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
