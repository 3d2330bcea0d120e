package org.sinew.cli.internal;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sinew.api.data.Block;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Sensor;
import org.sinew.api.data.SensorHealth;
import org.sinew.api.data.Span;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;

/**
 * Draws one recording's decisions against its labels: a row for each activity and sensor, and a column for each window.
 */
final class Timeline implements Feed {
    private static final long MINUTE = Duration.ofMinutes(1).toNanos();

    private final List<String> classes;
    private final List<String> sensors;
    private final NavigableMap<Long, String> labels = new TreeMap<>(Map.of(Long.MIN_VALUE, UNLABELLED));
    private final List<Decision> decisions = new ArrayList<>();
    private long origin;

    Timeline(List<String> classes, List<String> sensors) {
        this.sensors = sensors;
        this.classes = classes;
    }

    void add(Decision decision) {
        decisions.add(decision);
    }

    /** The share of the decisions that are right. */
    double accuracy() {
        return decisions.stream()
                .mapToDouble(decision -> decision.activity().equals(truth(decision.span())) ? 1 : 0)
                .average()
                .orElse(Double.NaN);
    }

    String draw(boolean unicode) {
        String right = unicode ? "█" : "#";
        String missed = unicode ? "░" : "o";
        String sound = unicode ? "─" : "-";
        String blank = unicode ? "·" : ".";
        int width = Stream.concat(classes.stream(), sensors.stream())
                        .mapToInt(String::length)
                        .max()
                        .orElse(0)
                + 2;
        StringBuilder text = new StringBuilder();
        for (String activity : classes) {
            text.append(activity).append(" ".repeat(width - activity.length()));
            for (Decision decision : decisions) {
                boolean done = truth(decision.span()).equals(activity);
                boolean said = decision.activity().equals(activity);
                text.append(said ? (done ? right : "x") : (done ? missed : blank));
            }
            text.append('\n');
        }
        text.append('\n');
        for (String sensor : sensors) {
            text.append(sensor).append(" ".repeat(width - sensor.length()));
            decisions.forEach(decision -> text.append(
                    !decision.span().sensors().contains(sensor)
                            ? " "
                            : finding(decision, sensor).isEmpty() ? sound : "!"));
            text.append('\n');
        }
        return text + " ".repeat(width) + axis() + "\n\n" + " ".repeat(width) + right + " recognised   " + missed
                + " missed   x mistaken for this   " + sound + " sensor sound   ! suspect\n\n" + findings();
    }

    private static String finding(Decision decision, String sensor) {
        return decision.health().stream()
                .filter(health -> health.sensor().equals(sensor))
                .map(SensorHealth::finding)
                .findFirst()
                .orElse("");
    }

    /** What the recogniser noticed, and when. */
    private String findings() {
        StringBuilder text = new StringBuilder();
        Map<String, String> last = new HashMap<>();
        for (Decision decision : decisions) {
            for (String sensor : sensors) {
                String now = decision.span().sensors().contains(sensor) ? finding(decision, sensor) : "is absent";
                if (!now.equals(Objects.requireNonNullElse(last.put(sensor, now), ""))) {
                    Duration time = Duration.ofNanos(decision.span().end() - origin);
                    text.append(String.format(
                            Locale.ROOT,
                            "%d:%02d  %s %s\n",
                            time.toMinutes(),
                            time.toSecondsPart(),
                            sensor,
                            now.isEmpty() ? "looks sound again" : now));
                }
            }
        }
        return text.toString();
    }

    private String truth(Span span) {
        return requireNonNull(labels.floorEntry((span.start() + span.end()) / 2))
                .getValue();
    }

    private String axis() {
        StringBuilder axis = new StringBuilder();
        long minute = 0;
        for (int column = 0; column < decisions.size(); column++) {
            long reached = (decisions.get(column).span().start() - origin) / MINUTE;
            if (reached >= minute && column >= axis.length()) {
                axis.append(" ".repeat(column - axis.length())).append(reached).append(" min ");
                minute = reached + 1;
            }
        }
        return axis.toString().stripTrailing();
    }

    @Override
    public void begin(Recording recording) {
        origin = recording.origin();
    }

    @Override
    public void label(long time, String activity) {
        labels.put(time, activity);
    }

    @Override
    public void open(Sensor sensor) {}

    @Override
    public void samples(String sensor, Block block) {}

    @Override
    public void close(String sensor) {}

    @Override
    public void end() {}
}
