package org.sinew.driver.network.internal.phone;

import java.io.IOException;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;

/** The four buffers of one source in a phyphox experiment, and how far they have been read. */
final class PhyphoxBuffers {
    private static final Map<String, Source> SOURCES = Map.of(
            "accelerometer", Source.TOTAL,
            "linear_acceleration", Source.LINEAR,
            "gravity", Source.GRAVITY,
            "gyroscope", Source.GYROSCOPE,
            "magnetic_field", Source.MAGNETOMETER);

    /** Those of time, x, y and z. */
    private final List<String> names;

    /** The latest time read, in seconds; negative while there is none. */
    private double last = -1;

    PhyphoxBuffers(List<String> names) {
        this.names = names;
    }

    /** The inputs in a reply to {@code /config} that have a time and three axes. */
    static Map<Source, PhyphoxBuffers> in(Json config) {
        Map<Source, PhyphoxBuffers> found = new EnumMap<>(Source.class);
        for (Json input : config.get("inputs").list()) {
            Source source = SOURCES.get(input.get("source").text());
            List<String> names = Stream.of("t", "x", "y", "z")
                    .flatMap(key -> input.get("outputs").list().stream()
                            .map(output -> output.get(key).text())
                            .filter(name -> !name.isEmpty())
                            .limit(1))
                    .toList();
            if (source != null && names.size() == 4) {
                found.putIfAbsent(source, new PhyphoxBuffers(names));
            }
        }
        return found;
    }

    /** Asks for the latest time alone. */
    String firstQuery() {
        return encoded(names.get(0));
    }

    /** Passes over what was measured before. */
    void start(Json reply) throws IOException {
        last = Arrays.stream(values(reply, 0)).filter(Double::isFinite).max().orElse(-1);
    }

    /**
     * Asks from a little before the last reading, so that its absence shows that the experiment was cleared. The margin
     * exceeds what phyphox adds to a threshold, which is up to a unit of its eighth digit.
     */
    List<String> query() {
        double threshold = last - Math.max(1e-3, last * 1e-6);
        String from = threshold > 0 ? BigDecimal.valueOf(threshold).toPlainString() : "full";
        return names.stream()
                .map(name -> encoded(name) + "=" + from
                        + (threshold > 0 && !name.equals(names.get(0)) ? "%7C" + encoded(names.get(0)) : ""))
                .toList();
    }

    boolean wasCleared(Json reply) throws IOException {
        return last >= 0 && Arrays.stream(values(reply, 0)).noneMatch(time -> time >= last);
    }

    /** The readings that are new. A reply may be complete although a part was asked for. */
    List<Reading> read(Json reply) throws IOException {
        double[][] columns = {values(reply, 0), values(reply, 1), values(reply, 2), values(reply, 3)};
        if (names.stream()
                        .map(name -> reply.get("buffer").get(name).get("size").whole())
                        .distinct()
                        .count()
                > 1) {
            throw new BadInputException(
                    "the buffers " + String.join(", ", names) + " differ in size, so their values cannot be matched");
        }
        // A reply can catch the phone between the buffers of a reading, which then comes with the next reply.
        int count =
                Arrays.stream(columns).mapToInt(column -> column.length).min().orElse(0);
        List<Reading> readings = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double time = columns[0][i];
            if (time > last && time >= 0 && time * 1e9 < (double) Reading.LATEST) {
                last = time;
                readings.add(new Reading(
                        Math.round(time * 1e9), new double[] {columns[1][i], columns[2][i], columns[3][i]}));
            }
        }
        return readings;
    }

    private double[] values(Json reply, int index) throws IOException {
        Json buffer = reply.get("buffer").get(names.get(index)).get("buffer");
        if (!buffer.isList()) {
            throw new IOException("the experiment in phyphox has no buffer '" + names.get(index) + "'");
        }
        return buffer.list().stream().mapToDouble(Json::number).toArray();
    }

    private static String encoded(String name) {
        return URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
