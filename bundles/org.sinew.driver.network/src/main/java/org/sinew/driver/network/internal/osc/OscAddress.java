package org.sinew.driver.network.internal.osc;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.sinew.api.data.Channel;

/** What an address means when it is read from its end as {@code /SENSOR/QUANTITY/AXIS}. Only the quantity is needed. */
record OscAddress(String sensor, String quantity, String axis) {
    private static final Set<String> AXES = Set.of("x", "y", "z", "w");
    private static final List<String> FIRST =
            List.of(Channel.ACCELERATION, Channel.RATE_OF_TURN, Channel.MAGNETIC_FIELD);

    /** The order of a sensor's channels, which must not depend on which message happened to come first. */
    static final Comparator<OscAddress> ORDER = Comparator.comparingInt((OscAddress address) ->
                    FIRST.contains(address.quantity) ? FIRST.indexOf(address.quantity) : FIRST.size())
            .thenComparing(OscAddress::quantity)
            .thenComparing(OscAddress::axis);

    static OscAddress of(String address) {
        Deque<String> parts =
                new ArrayDeque<>(Arrays.asList(address.toLowerCase(Locale.ROOT).split("/", -1)));
        parts.removeIf(String::isBlank);
        String axis = !parts.isEmpty() && AXES.contains(parts.getLast()) ? parts.removeLast() : "";
        String quantity = parts.isEmpty() ? "value" : quantity(parts.removeLast());
        return new OscAddress(String.join("-", parts), quantity, axis);
    }

    static String quantity(String word) {
        return switch (word) {
            case "accel", "acceleration", "accelerometer", "accxyz" -> Channel.ACCELERATION;
            case "gyr", "gyroscope" -> Channel.RATE_OF_TURN;
            case "magn", "magnet", "magneto", "magnetometer", "magneticfield" -> Channel.MAGNETIC_FIELD;
            case "quaternion" -> "quat";
            case "position" -> "pos";
            case "temperature" -> "temp";
            case "heartrate" -> "hr";
            default -> word;
        };
    }

    /** More than three numbers are only counted, since senders do not agree on the order of a quaternion. */
    List<Channel> channels(int count, String unit) {
        if (count == 1) {
            return List.of(new Channel(quantity, axis, unit));
        }
        if (count <= 3 && axis.isEmpty()) {
            return Channel.xyz(quantity, unit).subList(0, count);
        }
        return IntStream.rangeClosed(1, count)
                .mapToObj(n -> new Channel(quantity, axis + n, unit))
                .toList();
    }
}
