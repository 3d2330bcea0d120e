package org.sinew.protocols.internal;

import java.util.List;
import java.util.stream.Stream;
import org.sinew.api.data.Channel;

/** Channels that several devices have, named as a table's columns would be. */
public final class Channels {
    public static final List<Channel> EULER_ANGLES = scalars("deg", "roll", "pitch", "yaw");

    private Channels() {}

    public static List<Channel> scalars(String unit, String... quantities) {
        return Stream.of(quantities)
                .map(quantity -> new Channel(quantity, "", unit))
                .toList();
    }

    /** With the real part first, as devices send it. */
    public static List<Channel> quaternion(String quantity) {
        return Stream.of("w", "x", "y", "z")
                .map(axis -> new Channel(quantity, axis, ""))
                .toList();
    }
}
