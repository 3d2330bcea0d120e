package org.sinew.driver.network.internal.phone;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.LongStream;
import org.sinew.api.data.Channel;
import org.sinew.api.live.Device;
import org.sinew.testkit.TestLink;

/** Emulates Sensor Logger at 10 Hz. Sources are linear in time, so an interpolated value is known. */
final class Batches {
    static final long START = 1_698_501_144_401_773_001L;
    static final long PERIOD = 100_000_000;

    private Batches() {}

    /** Second {@code number} of a recording. The gyroscope's readings lie 25 ms after the others'. */
    static String batch(String device, String session, int number, String... names) {
        StringJoiner payload = new StringJoiner(",");
        for (String name : names) {
            for (int i = 10 * number; i < 10 * number + 10; i++) {
                double step = name.equals("gyroscope") ? i + 0.25 : i;
                double base = switch (name) {
                    case "totalacceleration" -> 1000;
                    case "accelerometer" -> 2000;
                    case "gravity" -> 3000;
                    case "gyroscope" -> 4000;
                    default -> 5000;
                };
                payload.add(String.format(
                        Locale.ROOT,
                        "{'name':'%s','time':%d,'accuracy':3,'values':{'z':%s,'y':%s,'x':%s}}",
                        name,
                        START + Math.round(step * PERIOD),
                        base + 2,
                        base + 1,
                        base + step));
            }
        }
        return ("{'messageId':" + number + ",'sessionId':'" + session + "','deviceId':'" + device + "','payload':["
                        + payload + "]}")
                .replace('\'', '"');
    }

    static String android(String device, int number) {
        return batch(
                device,
                "s",
                number,
                "accelerometer",
                "gravity",
                "gyroscope",
                "totalacceleration",
                "magnetometer",
                "location");
    }

    static List<Long> steps(TestLink link) {
        return link.rows().stream().map(row -> (row.stamp() - START) / PERIOD).toList();
    }

    static List<Long> upTo(int count) {
        return LongStream.range(0, count).boxed().toList();
    }

    static List<String> quantities(Device device) {
        return device.sensors().values().stream()
                .flatMap(List::stream)
                .map(Channel::quantity)
                .distinct()
                .toList();
    }
}
