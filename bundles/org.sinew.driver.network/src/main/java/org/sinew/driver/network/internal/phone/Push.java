package org.sinew.driver.network.internal.phone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sinew.api.BadInputException;

/**
 * One batch from Sensor Logger.
 *
 * @param number counts up within a session; negative if the batch has none
 * @param unreadable the entries of sources that Sinew uses which lack a time or an axis
 */
record Push(String device, String session, long number, Map<Source, List<Reading>> readings, int unreadable) {
    private static final Map<String, Source> SOURCES = Map.of(
            "totalacceleration", Source.TOTAL,
            "accelerometer", Source.LINEAR,
            "gravity", Source.GRAVITY,
            "gyroscope", Source.GYROSCOPE,
            "magnetometer", Source.MAGNETOMETER);

    private static final int LONGEST_ID = 200;

    /** @throws BadInputException if it is not such a batch */
    static Push parse(byte[] bytes) {
        Json json = Json.parse(bytes)
                .filter(object -> object.get("payload").isList())
                .orElseThrow(() -> new BadInputException("a message is not Sensor Logger's JSON with a payload"));
        String device = json.get("deviceId").text();
        String session = json.get("sessionId").text();
        if (device.length() > LONGEST_ID || session.length() > LONGEST_ID) {
            throw new BadInputException("a device's or session's id is longer than " + LONGEST_ID + " characters");
        }
        Map<Source, List<Reading>> readings = new EnumMap<>(Source.class);
        int unreadable = 0;
        for (Json entry : json.get("payload").list()) {
            Source source = SOURCES.get(entry.get("name").text().toLowerCase(Locale.ROOT));
            if (source != null) {
                long time = entry.get("time").whole().orElse(-1);
                Json values = entry.get("values");
                double[] xyz = {
                    values.get("x").number(),
                    values.get("y").number(),
                    values.get("z").number()
                };
                if (time < 0 || time > Reading.LATEST || Arrays.stream(xyz).anyMatch(Double::isNaN)) {
                    unreadable++;
                } else {
                    readings.computeIfAbsent(source, s -> new ArrayList<>()).add(new Reading(time, xyz));
                }
            }
        }
        return new Push(device, session, json.get("messageId").whole().orElse(-1), readings, unreadable);
    }

    /** The name of the phone's sensor: the start of its id, which is usually a UUID. */
    String sensorName() {
        String id = device.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
        return id.isEmpty() ? "phone" : "phone-" + (id.length() > 16 ? id.substring(0, 8) : id);
    }
}
