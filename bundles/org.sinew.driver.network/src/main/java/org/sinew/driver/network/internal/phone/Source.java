package org.sinew.driver.network.internal.phone;

import java.util.List;
import org.sinew.api.data.Channel;

/** A phone's sensors that Sinew uses, each with three axes and its own timestamps. */
enum Source {
    /** Acceleration with gravity. */
    TOTAL(Channel.ACCELERATION, "m/s^2"),
    /** Acceleration without gravity, which is another quantity than the one that models know as {@code acc}. */
    LINEAR("freeacc", "m/s^2"),
    GRAVITY("gravity", "m/s^2"),
    GYROSCOPE(Channel.RATE_OF_TURN, "rad/s"),
    MAGNETOMETER(Channel.MAGNETIC_FIELD, "uT");

    private final String quantity;
    private final String unit;

    Source(String quantity, String unit) {
        this.quantity = quantity;
        this.unit = unit;
    }

    List<Channel> channels() {
        return Channel.xyz(quantity, unit);
    }
}
