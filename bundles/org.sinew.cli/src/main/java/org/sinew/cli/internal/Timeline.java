package org.sinew.cli.internal;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.sinew.api.data.Block;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Sensor;
import org.sinew.api.data.Span;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;

/** Draws one recording's decisions against its labels: a row for each activity and a column for each window. */
final class Timeline implements Feed {
    private static final long MINUTE = Duration.ofMinutes(1).toNanos();

    private final List<String> classes;
    private final NavigableMap<Long, String> labels = new TreeMap<>(Map.of(Long.MIN_VALUE, UNLABELLED));
    private final List<Decision> decisions = new ArrayList<>();
    private long origin;

    Timeline(List<String> classes) {
        this.classes = classes;
    }

    void add(Decision decision) {
        decisions.add(decision);
    }

    String draw(boolean unicode) {
        String right = unicode ? "█" : "#";
        String missed = unicode ? "░" : "o";
        String blank = unicode ? "·" : ".";
        int width = classes.stream().mapToInt(String::length).max().orElse(0) + 2;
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
        return text + " ".repeat(width) + axis() + "\n\n" + " ".repeat(width) + right + " recognised   " + missed
                + " missed   x mistaken for this\n";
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
