package org.sinew.protocols.internal.witmotion;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sinew.api.data.Channel;
import org.sinew.protocols.internal.Channels;

/** The types of frame that become channels, in the order of a row. */
@SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
enum Content {
    ACCELERATION(0x51, 16.0 / 32768, Channel.xyz(Channel.ACCELERATION, "g")),
    RATE_OF_TURN(0x52, 2000.0 / 32768, Channel.xyz(Channel.RATE_OF_TURN, "deg/s")),
    MAGNETIC_FIELD(0x54, 1, Channel.xyz(Channel.MAGNETIC_FIELD, "")),
    QUATERNION(0x59, 1.0 / 32768, Channels.quaternion("quat")),
    ANGLES(0x53, 180.0 / 32768, Channels.EULER_ANGLES);

    private final int type;
    private final double scale;
    private final List<Channel> channels;

    Content(int type, double scale, List<Channel> channels) {
        this.type = type;
        this.scale = scale;
        this.channels = channels;
    }

    int type() {
        return type;
    }

    List<Channel> channels() {
        return channels;
    }

    /** From a frame's four little-endian words, the first one lowest. */
    DoubleStream values(long words) {
        return IntStream.range(0, channels.size()).mapToDouble(i -> (short) (words >>> (Short.SIZE * i)) * scale);
    }
}
