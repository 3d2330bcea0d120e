package org.sinew.formats.internal.lines;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Channel;
import org.sinew.api.live.Device;
import org.sinew.api.live.DeviceClock;
import org.sinew.api.live.Inlet;
import org.sinew.api.live.Link;
import org.sinew.formats.internal.text.Line;
import org.sinew.formats.internal.text.Texts;
import org.sinew.formats.internal.text.Timestamps;

/** Reads what the {@code jsonl} encoder of another Sinew writes. Each sensor is a device of its own. */
final class JsonLines {
    static final int MOST_SENSORS = 1024;
    private static final int MOST_CHANNELS = 65_536;

    private final Link link;
    private final Map<String, Announced> sensors = new HashMap<>();
    private int channels;
    private @Nullable String activity;

    private record Announced(Device device, int width, Inlet inlet) {}

    JsonLines(Link link) {
        this.link = link;
    }

    void take(Line line) {
        try {
            JsonLine json = new JsonLine(line);
            String sensor = json.text("sensor").orElse("");
            switch (json.text("type").orElse("")) {
                case "sample" -> sample(sensor, json);
                case "sensor" -> announce(sensor, json);
                case "decision" -> label(json);
                case "" -> link.skipped("a JSON line has no type: " + Texts.quote(line.ascii()));
                default -> {}
            }
        } catch (IOException e) {
            link.skipped("a line is not whole JSON: " + Texts.quote(line.ascii()));
        } catch (BadInputException e) {
            link.skipped(e.getMessage());
        }
    }

    private void announce(String name, JsonLine json) {
        Device device = new Device(Map.of(name, json.channels()), DeviceClock.NANOSECONDS, json.rateHz());
        Announced before = sensors.get(name);
        if (before != null && before.device().equals(device)) {
            return;
        }
        long distinct = json.channels().stream()
                .filter(channel -> !channel.quantity().isEmpty())
                .map(Channel::name)
                .distinct()
                .count();
        int total = channels + device.width() - (before == null ? 0 : before.width());
        if (distinct < device.width()) {
            link.skipped("sensor " + Texts.quote(name) + " has a channel twice, or one without a quantity");
        } else if (total > MOST_CHANNELS || (before == null && sensors.size() == MOST_SENSORS)) {
            link.skipped("more than the limit of " + MOST_SENSORS + " sensors or " + MOST_CHANNELS + " channels");
        } else {
            if (before != null) {
                before.inlet().close();
            }
            channels = total;
            sensors.put(name, new Announced(device, device.width(), link.open(device)));
        }
    }

    private void sample(String name, JsonLine json) {
        Announced sensor = sensors.get(name);
        long time = json.nanos();
        if (sensor == null) {
            link.skipped("sensor " + Texts.quote(name) + " has not been announced yet");
        } else if (time == Timestamps.INVALID || json.values().length != sensor.width()) {
            link.skipped("a sample of " + Texts.quote(name) + " needs a time and " + sensor.width() + " numbers");
        } else {
            sensor.inlet().add(time, json.values());
        }
    }

    private void label(JsonLine json) {
        String decided = json.text("activity").orElse(null);
        if (decided == null) {
            link.skipped("a decision has no activity");
        } else if (!decided.equals(activity)) {
            activity = decided;
            link.label(decided);
        }
    }
}
