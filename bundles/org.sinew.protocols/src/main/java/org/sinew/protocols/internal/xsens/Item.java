package org.sinew.protocols.internal.xsens;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sinew.api.data.Channel;
import org.sinew.protocols.internal.Channels;

/** The items of MTData2 that become channels, in the order of a row. */
@SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
enum Item {
    ACCELERATION(0x4020, Channel.xyz(Channel.ACCELERATION, "m/s^2")),
    HIGH_RATE_ACCELERATION(0x4040, ACCELERATION.channels),
    RATE_OF_TURN(0x8020, Channel.xyz(Channel.RATE_OF_TURN, "rad/s")),
    HIGH_RATE_OF_TURN(0x8040, RATE_OF_TURN.channels),
    MAGNETIC_FIELD(0xC020, Channel.xyz(Channel.MAGNETIC_FIELD, "")),
    FREE_ACCELERATION(0x4030, Channel.xyz("freeacc", "m/s^2")),
    DELTA_V(0x4010, Channel.xyz("deltav", "m/s")),
    DELTA_Q(0x8030, Channels.quaternion("deltaq")),
    QUATERNION(0x2010, Channels.quaternion("quat")),
    MATRIX(
            0x2020,
            Channels.scalars(
                    "", IntStream.rangeClosed(1, 9).mapToObj(n -> "matrix" + n).toArray(String[]::new))),
    EULER_ANGLES(0x2030, Channels.EULER_ANGLES),
    PRESSURE(0x3010, Channels.scalars("Pa", "pressure")),
    TEMPERATURE(0x0810, Channels.scalars("degC", "temp"));

    private static final List<Item> ALL = List.of(values());

    /** The bytes of a number, by the id's two lowest bits. */
    private static final int[] SIZES = {4, 4, 6, 8};

    private final int id;
    private final List<Channel> channels;

    Item(int id, List<Channel> channels) {
        this.id = id;
        this.channels = channels;
    }

    /** The id's four lowest bits give the number format and the frame of reference. */
    static Optional<Item> of(int id) {
        return ALL.stream().filter(item -> item.id == (id & 0xFFF0)).findFirst();
    }

    List<Channel> channels() {
        return channels;
    }

    /** The item's numbers, unless it has the wrong size. */
    Optional<double[]> read(int fullId, ByteBuffer value) {
        int format = fullId & 3;
        if (value.remaining() != channels.size() * (this == PRESSURE ? 4 : SIZES[format])) {
            return Optional.empty();
        }
        double[] numbers = new double[channels.size()];
        for (int i = 0; i < numbers.length; i++) {
            double number = this == PRESSURE ? (double) Integer.toUnsignedLong(value.getInt()) : number(format, value);
            numbers[i] = Double.isFinite(number) ? number : Double.NaN;
        }
        return Optional.of(numbers);
    }

    private static double number(int format, ByteBuffer value) {
        return switch (format) {
            case 0 -> value.getFloat();
            case 1 -> value.getInt() / 0x1p20;
            // Fixed 16.32 has its fraction first.
            case 2 -> (double) Integer.toUnsignedLong(value.getInt()) / 0x1p32 + value.getShort();
            default -> value.getDouble();
        };
    }
}
