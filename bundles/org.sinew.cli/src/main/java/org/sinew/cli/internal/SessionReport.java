package org.sinew.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.sinew.api.data.Decision;
import org.sinew.cli.internal.text.Json;
import org.sinew.cli.internal.text.Table;
import org.sinew.cli.internal.text.Terminal;
import org.sinew.cli.internal.text.Words;
import org.sinew.engine.NewcomerStatus;
import org.sinew.engine.Question;
import org.sinew.engine.SensorStatus;
import org.sinew.engine.Session;
import org.sinew.engine.SessionListener;

/** Prints a live session: decisions on standard output, and statuses on standard error unless all is JSON. */
final class SessionReport implements SessionListener {
    private final Terminal terminal;
    private final boolean json;
    private final Questions questions = new Questions();
    private long origin = Long.MIN_VALUE;

    SessionReport(Terminal terminal, boolean json) {
        this.terminal = terminal;
        this.json = json;
    }

    static String table(List<SensorStatus> sensors) {
        Table table = new Table("Sensor", "Status", ">Rate", ">Samples", ">Lost", ">Unreadable", "");
        for (SensorStatus sensor : sensors) {
            table.row(
                    sensor.sensor(),
                    sensor.state().toString(),
                    sensor.rateHz() > 0 ? String.format(Locale.ROOT, "%.1f Hz", sensor.rateHz()) : "",
                    Words.whole(sensor.samples()),
                    Words.whole(sensor.lost()),
                    Words.whole(sensor.skipped()),
                    sensor.reason());
        }
        return table.toString();
    }

    @Override
    public void decision(Decision decision) {
        // People want the time since the start, whatever the sensor's clock says.
        origin = origin == Long.MIN_VALUE ? decision.span().start() : origin;

        print(
                json
                        ? DecisionRows.json(Json.object().with("type", "decision"), decision)
                                .toString()
                        : Words.printable(String.format(
                                Locale.ROOT,
                                "%8s  %-24s %3.0f%%  %s",
                                clock(decision.span().end()),
                                decision.activity(),
                                decision.confidence() * 100,
                                sensors(decision.span().sensors()))));
    }

    private String clock(long time) {
        long tenths = origin == Long.MIN_VALUE ? 0 : (time - origin) / 100_000_000;
        return String.format(Locale.ROOT, "%d:%02d.%d", tenths / 600, tenths / 10 % 60, tenths % 10);
    }

    private static String sensors(List<String> names) {
        return names.size() > 6 ? Words.count(names.size(), "sensor") : String.join(", ", names);
    }

    @Override
    public void status(SensorStatus status) {
        if (json) {
            print(Json.object()
                    .with("type", "status")
                    .with("sensor", status.sensor())
                    .with("status", status.state().toString())
                    .with("reason", status.reason())
                    .with("rateHz", status.rateHz())
                    .with("samples", status.samples())
                    .with("lost", status.lost())
                    .with("skipped", status.skipped())
                    .toString());
        } else if (status.sensor().startsWith("keyboard") && status.state() != SensorStatus.State.FAILED) {
            if (status.state() == SensorStatus.State.ONLINE) {
                terminal.note("keyboard: " + status.reason());
            }
        } else if (status.state() != SensorStatus.State.ENDED || status.reason().equals("detached")) {
            boolean isFinding = status.reason().startsWith(status.sensor() + " ");
            terminal.note(Words.printable(
                    (isFinding ? "" : status.sensor() + " is " + status.state() + ": ") + status.reason()));
        }
    }

    static Json json(Json start, NewcomerStatus status) {
        return start.with("sensor", status.sensor())
                .with("status", status.phase().toString())
                .with("reason", status.reason());
    }

    static String text(NewcomerStatus status) {
        String phase = switch (status.phase()) {
            case COLLECTING -> "being watched";
            case LEARNING -> "being learned";
            case TRIAL -> "on trial";
            case ROLLED_BACK -> "rolled back";
            default -> status.phase().toString();
        };
        return Words.printable(status.sensor() + " is " + phase + ": " + status.reason());
    }

    @Override
    public void newcomer(NewcomerStatus status) {
        if (json) {
            print(json(Json.object().with("type", "status"), status)
                    .with("newcomer", true)
                    .toString());
        } else {
            terminal.note(text(status));
        }
    }

    @Override
    public void question(Question question) {
        int number = questions.add(question);
        if (json) {
            print(Json.object()
                    .with("type", "question")
                    .with("number", number)
                    .with("sensor", question.sensor())
                    .with("start", Duration.ofNanos(question.span().start()))
                    .with("end", Duration.ofNanos(question.span().end()))
                    .with("current", question.current())
                    .with("proposed", question.proposed())
                    .toString());
        } else {
            terminal.note(Words.printable(
                    "Question #" + number + ": at " + clock(question.span().end()) + ", was it " + question.current()
                            + ", " + question.proposed() + " or something else? Type: answer ACTIVITY"));
        }
    }

    Questions questions() {
        return questions;
    }

    void summarise(Session session) {
        List<SensorStatus> sensors = session.sensors().stream()
                .filter(sensor -> !sensor.sensor().startsWith("keyboard"))
                .toList();
        boolean delivered = sensors.stream().anyMatch(sensor -> sensor.samples() > 0);
        if (!json && delivered) {
            terminal.note("\n" + table(sensors));
        }
        if (delivered) {
            session.recording().ifPresent(file -> terminal.note("Recorded to " + file));
        } else if (sensors.stream().noneMatch(sensor -> sensor.state() == SensorStatus.State.FAILED)) {
            terminal.warning(
                    "no sensor delivered" + (session.recording().isPresent() ? ", so nothing was recorded" : ""));
        }
    }

    private void print(String line) {
        try {
            terminal.print(line + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
