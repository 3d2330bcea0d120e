package org.sinew.cli.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.sinew.cli.internal.text.Json;
import org.sinew.cli.internal.text.Table;
import org.sinew.cli.internal.text.Words;
import org.sinew.engine.DataSet;
import org.sinew.engine.Inspection;
import org.sinew.engine.Sinew;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "inspect",
        description =
                "Show what is read from data: sensors, channels, units, rate, gaps, labels, subjects, and what was assumed.",
        footer = {"  sinew inspect recordings/", "  sinew inspect no-clock.csv --rate 50 --json"})
final class InspectCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "DATA", description = DataOptions.DATA)
    String data = "";

    @Mixin
    DataOptions reading = new DataOptions();

    @Override
    public void run(Root root) throws IOException {
        Sinew sinew = root.sinew();
        try (DataSet recordings = reading.open(sinew, data)) {
            Inspection found = sinew.inspect(recordings);
            if (root.json()) {
                root.terminal().printJson(json(found));
            } else {
                root.terminal().print(text(found));
            }
        }
    }

    private static Json json(Inspection found) {
        return Json.object()
                .with("format", found.format())
                .with("recordings", found.recordings())
                .with("seconds", found.duration())
                .with("subjects", found.subjects())
                .with("labels", found.labels().keySet())
                .with(
                        "sensors",
                        found.sensors().stream().map(InspectCommand::json).toList())
                .with("assumed", found.assumptions())
                .with("fingerprint", found.fingerprint());
    }

    private static Json json(Inspection.SensorSummary sensor) {
        return Json.object()
                .with("name", sensor.name())
                .with("placement", sensor.placement())
                .with("rateHz", sensor.rateHz())
                .with("samples", sensor.samples())
                .with("gaps", sensor.gaps())
                .with("longestGapSeconds", sensor.longestGap())
                .with(
                        "channels",
                        sensor.channels().stream()
                                .map(channel -> Json.object()
                                        .with("name", channel.name())
                                        .with("unit", channel.unit())
                                        .with("mean", channel.mean())
                                        .with("missing", channel.missing()))
                                .toList());
    }

    private String text(Inspection found) {
        StringBuilder text =
                new StringBuilder(Words.printable(data) + ": " + Words.count(found.recordings(), "recording") + ", "
                        + Words.time(found.duration()) + ", read as " + found.format() + "\n");
        text.append("Subjects: ")
                .append(
                        found.subjects().isEmpty()
                                ? "none named"
                                : Words.printable(String.join(", ", found.subjects())))
                .append("\n\n");
        Table sensors = new Table("Sensor", "Placement", ">Rate", ">Samples", "Gaps");
        Table channels = new Table("Sensor", "Channel", "Unit", ">Mean", ">Missing");
        for (Inspection.SensorSummary sensor : found.sensors()) {
            sensors.row(
                    sensor.name(),
                    sensor.placement(),
                    Words.number(sensor.rateHz()) + " Hz",
                    Words.whole(sensor.samples()),
                    sensor.gaps() == 0
                            ? "none"
                            : Words.whole(sensor.gaps()) + ", the longest " + Words.time(sensor.longestGap()));
            String name = sensor.name();
            for (Inspection.ChannelSummary channel : sensor.channels()) {
                channels.row(
                        name,
                        channel.name(),
                        channel.unit().isEmpty() ? "-" : channel.unit(),
                        Words.measured(channel.mean()),
                        Words.whole(channel.missing()));
                name = "";
            }
        }
        Table labels = new Table("Label", ">Time", ">Share");
        Duration unlabelled = found.labels().values().stream().reduce(found.duration(), Duration::minus);
        BiConsumer<String, Duration> row = (label, time) -> labels.row(
                label,
                Words.time(time),
                Words.percent(
                        (double) time.toMillis() / (double) found.duration().toMillis()));
        found.labels().forEach(row);
        if (unlabelled.toMillis() > 0) {
            row.accept("(unlabelled)", unlabelled);
        }
        return text + sensors.toString() + "\n" + channels + "\n"
                + (found.labels().isEmpty() ? "No labels.\n" : labels.toString())
                + (found.assumptions().isEmpty() ? "" : "\nAssumed:\n")
                + found.assumptions().stream()
                        .map(line -> Words.wrap(Words.printable(line), "- ", "  "))
                        .collect(Collectors.joining());
    }
}
